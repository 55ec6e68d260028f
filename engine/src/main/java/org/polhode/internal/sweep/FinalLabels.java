package org.polhode.internal.sweep;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.equation.Functions;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.Request;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Model;
import org.polhode.internal.theory.AxisClass;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;

/** Says which polhode a craft has ended on: {@code precession_final} and {@code axis_final}. */
final class FinalLabels {
    private final boolean isFreeRigidBody;
    private final boolean hasPolhode;
    private final boolean keepsMomentum;
    private final boolean labelsAxis;
    private final Vec rate;
    private final Vec momentum;
    private final Vec wheelMomentum;

    /** The columns of the final inertia, if that is not the one at the start. */
    private final List<Vec> drained;

    private final Polhode polhode = new Polhode();
    private final Tensor tensor = new Tensor();
    private final PrincipalFrame drainedFrame = new PrincipalFrame();
    private final double[] vector = new double[3];
    private final double[] other = new double[3];
    private final double[] buffer = new double[3];

    FinalLabels(Model model, Request request, boolean labelsAxis) {
        Dynamics dynamics = model.dynamics();
        this.isFreeRigidBody = dynamics.isFreeRigidBody();
        this.hasPolhode = dynamics.hasPolhode();
        this.keepsMomentum = !dynamics.hasOutsideTorque();
        this.labelsAxis = labelsAxis;
        rate = request.atEnd(model.hub.rate());
        momentum = request.atEnd(model.hub.momentum());
        wheelMomentum = labelsAxis ? request.atEnd(model.hub.wheelMomentum()) : model.hub.wheelMomentum();
        drained = IntStream.range(0, dynamics.any(Effect.Trait.DRAINS) ? 3 : 0)
                .mapToObj(i -> request.atEnd(
                        model.hub.craftInertiaTimes(model.equations.graph().axis(i))))
                .toList();
    }

    void fill(Lane lane, Block block, int row) {
        double[] moments = finalMoments(lane);
        if (isFreeRigidBody) {
            // It never leaves its polhode: any other label would be integration error.
            block.set(Field.PRECESSION_FINAL, row, block.get(Field.PRECESSION, row));
        } else if (hasPolhode) {
            read(lane, rate, vector);
            Spacecraft.dropRounding(vector);
            block.set(Field.PRECESSION_FINAL, row, polhode.classify(moments, vector));
        }
        AxisClass axis = labelsAxis ? circledAxis(lane, moments) : null;
        if (axis != null) {
            block.set(Field.AXIS_FINAL, row, axis == AxisClass.MAJOR ? 0 : 1);
        }
    }

    private double[] finalMoments(Lane lane) {
        if (drained.isEmpty()) {
            return lane.craft.principal.moments;
        }
        lane.read(drained.get(0), vector);
        lane.read(drained.get(1), other);
        lane.read(drained.get(2), buffer);
        tensor.set(vector[0], other[1], buffer[2], other[0], buffer[0], buffer[1]);
        drainedFrame.solve(tensor);
        return drainedFrame.moments;
    }

    /** On the final principal axes. */
    private void read(Lane lane, Vec output, double[] result) {
        lane.read(output, drained.isEmpty() ? result : buffer);
        if (!drained.isEmpty()) {
            drainedFrame.toPrincipal(buffer, result);
        }
    }

    /** H circles the major axis where 2 T = H·I⁻¹ H is below H² / I_mid, and the minor axis where it is above. */
    private @Nullable AxisClass circledAxis(Lane lane, double[] moments) {
        if (isFreeRigidBody) {
            Triples.scale(1, lane.craft.momentum, vector);
        } else {
            read(lane, momentum, vector);
        }
        double length = Triples.length(vector);
        double start = Triples.length(lane.craft.momentum);
        if (!(length > Functions.SHORTEST * start) || (start == 0 && keepsMomentum)) {
            return null;
        }
        Triples.set(vector, vector[0] / length, vector[1] / length, vector[2] / length);
        Spacecraft.dropRounding(vector);
        double minorGap = (moments[MID] - moments[MIN]) / moments[MIN];
        double majorGap = (moments[MAX] - moments[MID]) / moments[MAX];
        double towardsMinor = minorGap * vector[MIN] * vector[MIN];
        double towardsMajor = majorGap * vector[MAX] * vector[MAX];
        double excess = towardsMinor - towardsMajor;
        if (Math.abs(excess) <= PrincipalFrame.EQUAL * (towardsMinor + towardsMajor)
                || wheelsMayCarryItOver(lane, moments, excess, length)) {
            return null;
        }
        return excess < 0 ? AxisClass.MAJOR : AxisClass.MINOR;
    }

    /**
     * With wheels of momentum h, what holds is H·I⁻¹ H − 2 H·I⁻¹ h. H stays on its side of the rigid body's separatrices
     * if no point of them has that value.
     */
    private boolean wheelsMayCarryItOver(Lane lane, double[] moments, double excess, double length) {
        read(lane, wheelMomentum, other);
        for (int i = 0; i < 3; i++) {
            other[i] *= 2 * (moments[MID] / moments[i]) / length;
        }
        double minorShare = Math.sqrt((moments[MAX] - moments[MID]) / moments[MAX]);
        double majorShare = Math.sqrt((moments[MID] - moments[MIN]) / moments[MIN]);
        double inPlane = (minorShare * Math.abs(other[MIN]) + majorShare * Math.abs(other[MAX]))
                / Triples.length(minorShare, majorShare, 0);
        return Math.abs(excess - Triples.dot(vector, other)) < Triples.length(inPlane, other[MID], 0);
    }
}
