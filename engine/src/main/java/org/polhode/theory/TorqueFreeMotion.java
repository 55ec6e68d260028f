package org.polhode.theory;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.Attitude;
import org.polhode.body.Inertia;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;

/**
 * The exact rate and attitude of a rigid body on which no torque acts, at any time and at constant cost.
 *
 * <p>It holds for every positive-definite body: symmetric or spherical, at rest, in pure spin, on the separatrix and
 * arbitrarily near it. A principal rate below 1e-14 of the whole counts as zero, and a state within 1e-12 of the
 * separatrix, relative to the terms that place it, as on it. The error of the phase grows with time, by about one
 * rounding of the angle turned. Instances are immutable and safe to share between threads.
 */
public final class TorqueFreeMotion {
    private final Vector3D initialRate;
    private final Attitude initialAttitude;
    private final Polhode polhode = new Polhode();
    /** Null for a steady spin. */
    private final @Nullable EllipticMotion motion;

    /** Starts at time zero from a rate in body axes, in rad/s. */
    public TorqueFreeMotion(Inertia inertia, Vector3D rate, Attitude attitude) {
        Spacecraft craft = new Spacecraft();
        craft.inertia.set(inertia.xx(), inertia.yy(), inertia.zz(), inertia.xy(), inertia.xz(), inertia.yz());
        Triples.scale(1, rate.toArray(), craft.rateInBody);
        craft.resolve();
        if (!craft.principal.isPositiveDefinite()) {
            throw new IllegalArgumentException(
                    "The principal moments must be positive, not " + Arrays.toString(craft.principal.moments));
        }
        if (!Triples.isFinite(craft.rateInBody)) {
            throw new IllegalArgumentException("The rate must be finite, not " + rate);
        }
        polhode.solve(craft.principal.moments, craft.rate);
        this.initialRate = rate;
        this.initialAttitude = attitude;
        this.motion = polhode.isSteady() ? null : new EllipticMotion(craft, polhode);
    }

    /** In body axes, a number of seconds after the start, or before it. */
    public Vector3D rateAt(double time) {
        return motion == null ? initialRate : motion.rateAt(time);
    }

    public Attitude attitudeAt(double time) {
        return initialAttitude.then(
                motion == null ? Attitude.about(initialRate, initialRate.getNorm() * time) : motion.turnAt(time));
    }

    /** Whether the rate never changes: in pure spin about a principal axis, for a sphere, or at rest. */
    public boolean isSteady() {
        return motion == null;
    }

    public Precession precession() {
        return polhode.precession();
    }

    /** The period of the rate in the body, in seconds; empty without precession. */
    public OptionalDouble polhodePeriod() {
        return ifPrecessing(polhode.period());
    }

    /** The mean rate of the circled axis about the momentum, in rad/s; empty without precession. */
    public OptionalDouble precessionRate() {
        return ifPrecessing(polhode.precessionRate());
    }

    /** The mean rate of spin about the circled axis, in rad/s: negative when retrograde, and empty without precession. */
    public OptionalDouble relativeSpinRate() {
        return ifPrecessing((precession() == Precession.RETROGRADE ? -2 : 2) * Math.PI / polhode.period());
    }

    private OptionalDouble ifPrecessing(double value) {
        return precession() == Precession.NONE ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
