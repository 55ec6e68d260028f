package org.polhode.internal.model;

import static org.polhode.internal.body.PrincipalFrame.MAX;

import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Functions;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** The angles that every craft has, as outputs of its model. */
public final class Angles {
    /** To exceed a limit is to pass it by more than this, so that rounding decides nothing. */
    public static final double MARGIN_DEG = 1e-9;

    private final Model model;
    private final Vec spinAxis;
    private final Vec startingMomentum;
    private final Real startingLength;

    /** H over its length at the start, and the end of the spin axis that is nearer to it then. */
    private final Vec momentum;

    private final Vec spinEnd;

    /** The model must be complete. */
    public Angles(Model model) {
        this.model = model;
        spinAxis = model.spinAxis();
        startingMomentum = model.vector((craft, time, result) -> Triples.scale(1, craft.momentum, result));
        startingLength = model.equations.input(craft -> Triples.length(craft.momentum));
        spinEnd = model.vector(
                (craft, time, result) -> Triples.scale(craft.nearerEnd(craft.momentum), craft.spinDirection, result));
        momentum = model.hub.momentum().over(model.keepsMomentumLength() ? startingLength : nonZeroScale());
    }

    /** A torque can give momentum to a craft that starts with none. */
    private Real nonZeroScale() {
        Real typical =
                model.equations.input(craft -> craft.principal.moments[MAX]).times(model.equations.rateUnit());
        return startingLength.combine(typical, (length, other) -> length > 0 ? length : other);
    }

    /** As a versine, like all event functions here. */
    public EventFunction nutation() {
        if (!model.keepsMomentumLength()) {
            return EventFunction.angleOf(momentum, spinEnd);
        }
        return model.hub.hasMovingMasses()
                ? EventFunction.angleOfFixed(momentum, model.hub.turnRate(), spinEnd)
                : EventFunction.angleOfUnit(momentum, spinEnd);
    }

    /** NaN while there is no momentum. */
    public Real nutationDeg() {
        return unlessShort(momentum.degreesTo(spinEnd), momentum);
    }

    public EventFunction pointing() {
        return EventFunction.angleOfUnit(model.attitudes.target(), endNearerToTarget());
    }

    public Real pointingDeg() {
        return model.attitudes.target().degreesTo(endNearerToTarget());
    }

    private Vec endNearerToTarget() {
        Real along = model.equations.startOf(model.attitudes.target()).dot(spinAxis);
        return spinAxis.times(along.map(cosine -> cosine < -Spacecraft.NEGLIGIBLE_RATE ? -1 : 1));
    }

    /** The one that decides the outcome. */
    public EventFunction watched() {
        return model.keepsMomentumLength() ? nutation() : pointing();
    }

    /** From H at the start to H now, in space; NaN if either is zero. */
    public Real momentumTurnDeg() {
        Vec start = model.attitudes.outputFixedInSpace(startingMomentum.over(nonZeroScale()));
        return unlessShort(unlessShort(momentum.degreesTo(start), momentum), start);
    }

    private static Real unlessShort(Real angle, Vec vector) {
        return angle.combine(
                vector.squared(),
                (degrees, squared) -> squared >= Functions.SHORTEST * Functions.SHORTEST ? degrees : Double.NaN);
    }

    /** The versine that an angle must pass to exceed a limit in degrees. */
    public static double levelOf(double limitDeg) {
        double halfSine = Degrees.sin((limitDeg + MARGIN_DEG) / 2);
        return limitDeg + MARGIN_DEG >= 180 ? Double.POSITIVE_INFINITY : 2 * halfSine * halfSine;
    }

    public static double degreesOf(double versine) {
        return 2 * Degrees.atan2(Math.sqrt(versine), Math.sqrt(Math.max(0, 2 - versine)));
    }
}
