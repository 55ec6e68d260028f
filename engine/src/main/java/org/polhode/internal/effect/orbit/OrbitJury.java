package org.polhode.internal.effect.orbit;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.math.CompleteElliptic;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.stability.RelativeEquilibrium;
import org.polhode.internal.theory.Jury;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.internal.theory.Stability;

/** Picks the theory that fits a sample in an orbit, and gives its verdict on having the spin axis on the target. */
public final class OrbitJury implements Jury {
    /** In mean motions: a start that turns faster against the orbit frame is no attempt at Earth pointing. */
    public static final double FASTEST_START = 2;

    /** The orbit's harmonic that could drive a nutation is negligible once it is below e to the minus this. */
    private static final double HARMONIC_DECAY = 30;

    /** Where a verdict comes from, or why there is none. */
    public enum Basis {
        CLOSED_FORM,
        FLOQUET,
        LINEARISATION,
        NO_SMALL_LIBRATION,
        TURNS_TOO_FAST,
        UNSYMMETRIC_AND_ECCENTRIC,
        PARTS_AND_ECCENTRIC,
        MOVING_MASSES,
        UNSYMMETRIC_SPIN_WITH_PARTS
    }

    private final Orbit orbit;
    private final Listener listener;
    private final boolean movesMass;
    private final @Nullable Floquet floquet;
    private final @Nullable PeriodicLibration libration;
    private final @Nullable RelativeEquilibrium withParts;
    private final IntendedAttitude intended = new IntendedAttitude();
    private final Floquet.Periodic periodic = new Floquet.Periodic();
    private final Linearised result = new Linearised();
    private Basis basis = Basis.CLOSED_FORM;

    /** The dynamics must have an orbit. */
    public OrbitJury(BackEnd backEnd, Dynamics dynamics, Listener listener) {
        this.orbit = dynamics.all(Orbit.class).get(0);
        this.listener = listener;
        boolean isRigid = dynamics.judged().size() == 2;
        boolean mayBeEccentric = !orbit.eccentricity().isAlwaysZero();
        movesMass = dynamics.any(Effect.Trait.MOVES_MASS);
        floquet = isRigid && (mayBeEccentric || !isNadir())
                ? new Floquet(backEnd, mayBeEccentric, isNadir(), listener)
                : null;
        libration = isRigid && mayBeEccentric && isNadir() ? new PeriodicLibration(backEnd) : null;
        withParts = isRigid || movesMass ? null : new RelativeEquilibrium(backEnd, dynamics);
    }

    private boolean isNadir() {
        return orbit.target() == Orbit.Target.NADIR;
    }

    @Override
    public void submit(Spacecraft craft, SpinAxis axis, int tag) {
        result.clear();
        periodic.eccentricity = orbit.eccentricity().in(craft);
        if (isNadir()) {
            intended.onNadir(craft, axis);
        } else {
            intended.onNormal(craft, axis);
        }
        if (movesMass) {
            basis = Basis.MOVING_MASSES;
        } else if (isNadir() && intended.relativeRate(craft) > FASTEST_START * (1 + PrincipalFrame.EQUAL)) {
            basis = Basis.TURNS_TOO_FAST;
        } else if (withParts != null) {
            basis = judgeWithParts(craft, axis, withParts);
        } else {
            basis = isNadir() ? judgeEarthPointing(craft) : judgeSpinner(craft);
        }
        if (basis != Basis.FLOQUET) {
            listener.accept(tag, result);
            return;
        }
        periodic.a = intended.yaw;
        periodic.b = intended.roll;
        periodic.c = intended.pitch;
        periodic.seconds = periodic.anomaly / craft.frameMeanRate;
        requireNonNull(floquet).submit(periodic, result, tag);
    }

    private Basis judgeEarthPointing(Spacecraft craft) {
        CircularStability.earthPointing(intended.roll, intended.pitch, intended.yaw, craft.frameMeanRate, result);
        if (libration == null || periodic.eccentricity == 0) {
            return Basis.CLOSED_FORM;
        }
        if (!libration.find(periodic.eccentricity, (intended.roll - intended.yaw) / intended.pitch)
                || libration.amplitudeDeg > craft.departureDeg) {
            result.clear();
            result.setVerdict(Stability.UNSTABLE);
            return Basis.NO_SMALL_LIBRATION;
        }
        setPeriodic(libration.startRate, 0, 2 * Math.PI);
        return Basis.FLOQUET;
    }

    private Basis judgeSpinner(Spacecraft craft) {
        double e = periodic.eccentricity;
        boolean isSymmetric = intended.roll == intended.yaw;
        if (!isSymmetric && e > 0) {
            return Basis.UNSYMMETRIC_AND_ECCENTRIC;
        }
        double ratio = intended.pitch / (intended.roll / 2 + intended.yaw / 2);
        CircularStability.spinner(ratio, intended.spin, craft.frameMeanRate, result);
        if (!isSymmetric) {
            setPendulum(craft);
            return Basis.FLOQUET;
        }
        double root = Math.sqrt((1 - e) * (1 + e));
        double spin = intended.spin / craft.frameMeanRate;
        // The gradient's m-th harmonic falls off as exp(−m q), with q = arcosh(1 / e) − √(1 − e²).
        if (e == 0
                || Math.abs(ratio * spin) > HARMONIC_DECAY * Math.max(1, 1 / (StrictMath.log((1 + root) / e) - root))) {
            if (e > 0 && result.verdict() == Stability.NEUTRAL) {
                result.setVerdict(Stability.GYROSCOPIC);
            }
            return Basis.CLOSED_FORM;
        }
        setPeriodic(0, spin * root * root * root, 2 * Math.PI);
        return Basis.FLOQUET;
    }

    /** An unsymmetric spinner's pitch angle moves as a pendulum does, and its equations repeat after half a turn. */
    private void setPendulum(Spacecraft craft) {
        double energy = intended.pitchEnergy(craft);
        double barrier = intended.pitchBarrier();
        double larger = Math.max(energy, barrier);
        // On the separatrix, a motion just beside it stands in.
        double complement = Math.max(Math.sqrt(Math.abs(energy - barrier) / larger), 1e-3);
        boolean goesRound = energy > barrier;
        double parameter = (1 - complement) * (1 + complement);
        double used = goesRound ? Math.max(energy, barrier / (1 - 1e-6)) : barrier * parameter;
        double quarter = CompleteElliptic.quarterPeriod(complement);
        setPeriodic(
                1 + Math.copySign(Math.sqrt(used), intended.spin - craft.frameMeanRate),
                0,
                goesRound ? 2 * quarter / Math.sqrt(used) : 4 * quarter / Math.sqrt(barrier));
    }

    private void setPeriodic(double rate, double spin, double anomaly) {
        periodic.rate = rate;
        periodic.spin = spin;
        periodic.anomaly = anomaly;
    }

    private Basis judgeWithParts(Spacecraft craft, SpinAxis axis, RelativeEquilibrium judge) {
        if (periodic.eccentricity > 0) {
            return Basis.PARTS_AND_ECCENTRIC;
        }
        if (isNadir() || intended.pitchEnergy(craft) < intended.pitchBarrier()) {
            judge.judgeAtRest(craft, intended.nadir, intended.normal, result);
            return Basis.LINEARISATION;
        }
        return intended.roll == intended.yaw
                        && judge.judgeSpinning(craft, axis, intended.nadir, intended.normal, result)
                ? Basis.LINEARISATION
                : Basis.UNSYMMETRIC_SPIN_WITH_PARTS;
    }

    @Override
    public void drain() {
        if (floquet != null) {
            floquet.drain();
        }
    }

    /** This and the figures below are of the sample that was submitted last, once it has its verdict. */
    public Basis basis() {
        return basis;
    }

    /** Of the smallest libration that repeats in each eccentric orbit; infinite if there is none, and NaN if none was sought. */
    public double librationDeg() {
        boolean wasSought = basis == Basis.FLOQUET || basis == Basis.NO_SMALL_LIBRATION;
        return libration != null && wasSought ? libration.amplitudeDeg : Double.NaN;
    }

    /** How far a craft with parts rests from its intended attitude. */
    public double offsetDeg() {
        return withParts != null && basis == Basis.LINEARISATION ? withParts.offsetDeg() : 0;
    }

    /** Whether a motion that stays in the orbit's plane can show the instability. */
    public boolean mayGrowInPitch() {
        if (floquet != null && basis == Basis.FLOQUET) {
            return floquet.grewInPitch;
        }
        return isNadir() && (basis == Basis.NO_SMALL_LIBRATION || intended.roll < intended.yaw);
    }
}
