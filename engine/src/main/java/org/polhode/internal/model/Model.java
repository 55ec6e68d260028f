package org.polhode.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Input;
import org.polhode.internal.equation.Mat;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.Coast;
import org.polhode.internal.kernel.Regime;
import org.polhode.internal.kernel.Request;
import org.polhode.internal.math.Triples;
import org.polhode.internal.quantity.Direction;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/**
 * One craft's equations, as its effects write them. Vectors are in the principal axes of the locked craft at the start,
 * where a rigid body has the fewest products.
 */
public final class Model {
    /** What the equations are for. */
    enum Purpose {
        MOTION,
        /** The same, until the first effect that is idle at first acts. */
        COAST,
        /** Nothing is driven, and nothing depends on time. */
        VERDICT
    }

    /** A shorter coast, as a share of the duration, is not worth equations of its own. */
    private static final double SHORTEST_COAST = 0.6;

    public final Equations equations;
    public final Hub hub;
    public final Attitudes attitudes;
    public final Settling settling;
    public final Equilibrium equilibrium = new Equilibrium();

    private final Dynamics dynamics;
    private final Purpose purpose;
    private final Mat bodyToPrincipal;
    private final Map<Expression, Effect> owners = new HashMap<>();
    private final Map<String, Carrier> carriers = new HashMap<>();
    private final List<OutputColumn> columns = new ArrayList<>();
    private final Map<String, Real> traced = new LinkedHashMap<>();
    private final List<Expression> followed = new ArrayList<>();
    private @Nullable Effect writer;
    private @Nullable Regime regime;

    Model(Dynamics dynamics, Purpose purpose, Equations equations) {
        this.equations = equations;
        this.dynamics = dynamics;
        this.purpose = purpose;
        bodyToPrincipal = Mat.ofColumns(axis -> vector((craft, time, result) -> {
            double[][] axes = craft.principal.axes;
            Triples.set(result, axes[0][axis], axes[1][axis], axes[2][axis]);
        }));
        Vec rate = equations.state(
                vector((craft, time, result) -> Triples.scale(1, craft.rate, result)), equations.rateUnit());
        Mat inertia = dynamics.any(Effect.Trait.MOVES_MASS)
                ? tensor((craft, row, column) -> craft.hub.inertia.entry(row, column))
                : Mat.diagonal(vector((craft, time, result) -> Triples.scale(1, craft.principal.moments, result)));
        hub = new Hub(equations, rate, equations.input(craft -> craft.hub.mass), inertia);
        attitudes = new Attitudes(this);
        settling = new Settling(equations, rate);
        followed.add(rate);
        if (purpose == Purpose.MOTION && dynamics.any(Effect.Trait.IDLE_AT_FIRST)) {
            regime = new Coast(equations, this::endOfCoast, () -> dynamics.newCoast(this));
        }
    }

    private double endOfCoast(Spacecraft craft) {
        double first = dynamics.firstAction(craft);
        return first >= SHORTEST_COAST * craft.duration ? first : 0;
    }

    void add(Effect effect, Consumer<Model> writing) {
        writer = effect;
        equations.addPace(craft -> Math.max(effect.pace(craft), effect.ownRate(craft)));
        writing.accept(this);
        writer = null;
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    /** Whether these equations are for the verdict, in which motors only balance friction and schedules stand still. */
    public boolean isSteady() {
        return purpose == Purpose.VERDICT;
    }

    /** Whether these equations are for the time before any effect that is idle at first has acted. */
    public boolean isCoasting() {
        return purpose == Purpose.COAST;
    }

    /** Offers a cheaper way through a part of each sample's time. */
    public void offer(Regime cheaper) {
        regime = cheaper;
    }

    /** Whether the length of H holds, along every motion that these equations are used for. */
    public boolean keepsMomentumLength() {
        return isCoasting() ? dynamics.coastsFreely() : purpose == Purpose.MOTION && !dynamics.hasOutsideTorque();
    }

    public Real number(double value) {
        return equations.number(value);
    }

    public Real value(Quantity quantity) {
        return equations.input(quantity::in);
    }

    /** A constant that the input gives in principal axes. */
    public Vec vector(Input input) {
        return equations.vector(input);
    }

    /** The vector that has these components in body axes. */
    public Vec fromBody(Vec components) {
        return bodyToPrincipal.times(components);
    }

    public Vec bodyAxis(int index) {
        return bodyToPrincipal.column(index);
    }

    /** A unit vector. */
    public Vec direction(Direction direction) {
        return fromBody(vector((craft, time, result) -> direction.fill(craft, result)));
    }

    public Vec spinAxis() {
        return vector((craft, time, result) -> Triples.scale(1, craft.spinDirection, result));
    }

    /** Where a point of the structure lies from the hub's present centre of mass. */
    public Vec place(Triple position) {
        return fromBody(vector((craft, time, result) -> {
                    position.fill(craft, result);
                    for (int i = 0; i < 3; i++) {
                        result[i] -= craft.hub.centre[i];
                    }
                }))
                .minus(hub.centreDrift());
    }

    /** The entries of a sample's tensor, in body axes. */
    public interface TensorInput {
        double entry(Spacecraft craft, int row, int column);
    }

    public Mat tensor(TensorInput input) {
        Mat inBody = Mat.ofColumns(j -> vector((craft, time, result) ->
                Triples.set(result, input.entry(craft, 0, j), input.entry(craft, 1, j), input.entry(craft, 2, j))));
        return bodyToPrincipal.times(inBody.times(Mat.ofColumns(
                i -> vector((craft, time, result) -> Triples.scale(1, craft.principal.axes[i], result)))));
    }

    /** A state of the effect that is writing. Its size is a typical value, which only tells what is negligible. */
    public Vec state(Vec start, Real size) {
        return own(equations.state(start, size));
    }

    public Real state(Real start, Real size) {
        return own(equations.state(start, size));
    }

    private <E extends Expression> E own(E state) {
        if (writer != null) {
            owners.put(state, writer);
        }
        return state;
    }

    /** Empty for the hub's rate. */
    public Optional<Effect> ownerOf(Expression state) {
        return Optional.ofNullable(owners.get(state));
    }

    /** Adds a term to a state's derivative. */
    public <E extends Expression> void addRate(E state, E term) {
        equations.addRate(state, term);
    }

    /** Has states integrated whichever columns are written, and lets them set the step. The hub's rate always is. */
    public void follow(Expression states) {
        followed.add(states);
    }

    /** Asks for the motion alone, by the shortest way that the effects allow. */
    public Request newRequest() {
        Request request = new Request(equations);
        followed.forEach(request::follow);
        if (dynamics.isFreeRigidBody()) {
            request.reduceToOnePeriod(hub.rate());
        } else if (dynamics.every(Effect.Trait.SETTLES)) {
            settling.addTo(request);
        }
        if (regime != null) {
            request.use(regime);
        }
        return request;
    }

    public void offerCarrier(String name, Carrier carrier) {
        carriers.put(name, carrier);
    }

    public Carrier carrier(String name) {
        return requireNonNull(carriers.get(name), name);
    }

    public void addColumn(String name, String unit, String meaning, Output output) {
        columns.add(new OutputColumn(name, unit, meaning, output));
    }

    public List<OutputColumn> columns() {
        return columns;
    }

    /** Adds a column to the trace. */
    public void trace(String name, Real value) {
        traced.put(name, value);
    }

    /** Adds a vector's components in body axes, as the stem followed by x, y or z and then the unit. */
    public void trace(String stem, String unitSuffix, Vec vector) {
        for (int i = 0; i < 3; i++) {
            trace(stem + "_" + "xyz".charAt(i) + unitSuffix, vector.dot(bodyAxis(i)));
        }
    }

    public Map<String, Real> traced() {
        return traced;
    }
}
