package org.polhode.internal.explain;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.attitude.Attitude;
import org.polhode.attitude.EulerAngles;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.input.Place;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.State;
import org.polhode.theory.Precession;
import org.polhode.theory.TorqueFreeMotion;

/** What a trace measures the attitude from, and to. */
public enum TraceFrame {
    /** From the inertial frame, or the orbit frame if there is an orbit, to the body's axes. */
    REFERENCE,
    /** From an inertial frame whose third axis is the initial momentum, to principal axes whose third is the circled one. */
    MOMENTUM;

    Function<State, Attitude> attitudeOf(Case subject) {
        if (this == REFERENCE) {
            Attitude start = Attitude.of(new Rotation(subject.craft.attitude.rows, 1e-6));
            return state -> state.inOrbit() != null ? state.inOrbit() : start.then(state.turn());
        }
        if (Triples.length(subject.craft.momentum) == 0) {
            throw Place.of("--frame momentum")
                    .error(subject.title() + " has no angular momentum to measure from. Use --frame reference.");
        }
        Attitude axesToBody = principalAxes(subject);
        Vector3D momentum = axesToBody.toBody(direction(subject));
        double across = Math.hypot(momentum.getX(), momentum.getY());
        double spin = across > 1e-14 ? Math.atan2(momentum.getX(), momentum.getY()) : 0;
        Attitude start = new EulerAngles(EulerSequence.ZXZ, 0, Math.atan2(across, momentum.getZ()), spin)
                .toAttitude()
                .then(axesToBody.inverse());
        return state -> start.then(state.turn()).then(axesToBody);
    }

    private static Vector3D direction(Case subject) {
        return subject.inBody(subject.craft.momentum).scalarMultiply(1 / Triples.length(subject.craft.momentum));
    }

    /** The first axis is the principal one that lies nearest to the body axis after the third's own. */
    private static Attitude principalAxes(Case subject) {
        Vector3D circled = circledAxis(subject);
        Vector3D third = circled.dotProduct(direction(subject)) < 0 ? circled.negate() : circled;
        double[] components = third.toArray();
        int nearest = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(components[i])))
                .orElseThrow();
        int wanted = Triples.next(nearest);
        Vector3D first = Arrays.stream(subject.craft.principal.axes)
                .map(axis -> new Vector3D(axis[wanted] < 0 ? -1 : 1, new Vector3D(axis)))
                .map(axis -> axis.subtract(axis.dotProduct(third), third))
                .max(Comparator.comparingDouble(axis -> axis.toArray()[wanted]))
                .orElseThrow();
        return Attitude.of(new Rotation(Vector3D.PLUS_K, Vector3D.PLUS_I, third, first));
    }

    /** Where no axis is circled: that of a pure spin, else the major one; with a rotor or an orbit, that nearest the spin axis. */
    private static Vector3D circledAxis(Case subject) {
        if (!subject.dynamics().hasPolhode()) {
            return subject.inBody(subject.axis().direction);
        }
        TorqueFreeMotion motion = subject.rigidMotion();
        return motion.isSteady()
                ? direction(subject)
                : new Vector3D(subject.craft.principal.axes[motion.precession() == Precession.DIRECT ? MIN : MAX]);
    }
}
