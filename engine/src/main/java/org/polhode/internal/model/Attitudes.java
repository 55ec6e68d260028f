package org.polhode.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** Directions in space, as the body sees them. Each is a state that is only integrated if something uses it. */
public final class Attitudes {
    private final Model model;
    private final List<Vec> fixed = new ArrayList<>();
    private final Map<Integer, Vec> inertialAxes = new HashMap<>();
    private List<Vec> movingAxes = List.of();
    private @Nullable Vec target;
    private @Nullable Vec spinAxis;
    private @Nullable Vec nextAxis;
    private boolean closed;

    Attitudes(Model model) {
        this.model = model;
    }

    /** A vector that is fixed in inertial space, apart from any rate that is added to it: d' = d × ω. */
    public Vec fixedInSpace(Vec start) {
        Vec direction = model.state(start, model.number(1));
        model.equilibrium.constrain(direction.squared().minus(start.squared()));
        fixed.add(direction);
        if (closed) {
            close();
        }
        return direction;
    }

    /** Writes their equations, once nothing more can change how the attitude turns. */
    public void close() {
        fixed.forEach(this::turn);
        fixed.clear();
        closed = true;
    }

    void turn(Vec direction) {
        model.addRate(direction, direction.cross(model.hub.turnRate()));
    }

    /** Where an axis of the reference frame lies at the start. */
    public Vec startOfAxis(int index) {
        return model.vector((craft, time, result) -> {
            craft.principal.toPrincipal(craft.attitude.rows[index], result);
            Spacecraft.dropRounding(result);
        });
    }

    /** An axis of the inertial frame that the reference frame coincides with at the start. */
    public Vec inertialAxis(int index) {
        return inertialAxes.computeIfAbsent(index, any -> fixedInSpace(startOfAxis(index)));
    }

    /** Row i of the matrix that turns body vectors into reference vectors. */
    public Vec referenceAxis(int index) {
        return movingAxes.isEmpty() ? inertialAxis(index) : movingAxes.get(index);
    }

    /** Makes the reference frame one that turns, and names the state that the spin axis should keep to. */
    public void setFrame(Vec y, Vec z, Vec targetLine) {
        movingAxes = List.of(y.cross(z), y, z);
        target = targetLine;
    }

    /** The state that the pointing angle is measured from: the frame's target, or else where the spin axis started. */
    public Vec target() {
        return target == null ? firstSpinAxis() : target;
    }

    private Vec firstSpinAxis() {
        spinAxis = spinAxis == null ? fixedInSpace(model.spinAxis()) : spinAxis;
        return spinAxis;
    }

    /** Where a constant vector of the body pointed at the start. Any number of these cost two states between them. */
    public Vec asAtStart(Vec constant) {
        Vec first = firstSpinAxis();
        if (nextAxis == null) {
            nextAxis = fixedInSpace(model.vector((craft, time, result) -> {
                int next = Triples.next(craft.spinAxis);
                Triples.set(
                        result,
                        craft.principal.axes[0][next],
                        craft.principal.axes[1][next],
                        craft.principal.axes[2][next]);
            }));
        }
        Vec second = nextAxis;
        Vec firstStart = model.equations.startOf(first);
        Vec secondStart = model.equations.startOf(second);
        return first.times(constant.dot(firstStart))
                .plus(second.times(constant.dot(secondStart)))
                .plus(first.cross(second).times(constant.dot(firstStart.cross(secondStart))));
    }

    /** The same as {@link #fixedInSpace}, for an output, by whichever way costs less. */
    Vec outputFixedInSpace(Vec start) {
        return nextAxis == null ? fixedInSpace(start) : asAtStart(start);
    }
}
