package org.polhode.internal.stability;

import java.util.Arrays;
import java.util.Collection;
import org.hipparchus.complex.Complex;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.math.Eigenvalues;
import org.polhode.internal.math.Elimination;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Equilibrium;
import org.polhode.internal.model.Model;
import org.polhode.internal.theory.Judge;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.internal.theory.Stability;

/** The verdict for any craft, from the Jacobian of its own equations at its steady spin. */
public final class GeneralJudge implements Judge {
    /** A real part below this share of the matrix's size is rounding. */
    private static final double NOISE = 2e-13;

    /** Rounding splits a double root at zero by about this share of the matrix's size. */
    private static final double SPLIT = 2e-7;

    private static final double SINGULAR = 1e-13;

    private static final int SIDES = 4;
    private static final int NO_SIDE = -1;

    final Linearisation system;
    final ReducedSystem reduced;

    private final Equilibrium equilibrium;
    private final SteadySearch search;
    private final Eigenvalues roots;
    private final Elimination rank;
    private final EnergyTest energy;

    /** The locked parts cannot move against the hub. */
    public GeneralJudge(BackEnd backEnd, Dynamics dynamics, Collection<Effect> locked) {
        this(backEnd, dynamics.newSteadyModel(locked));
    }

    GeneralJudge(BackEnd backEnd, Model steady) {
        system = new Linearisation(backEnd, steady);
        equilibrium = steady.equilibrium;
        search = new SteadySearch(system);
        reduced = new ReducedSystem(system);
        roots = new Eigenvalues(system.size);
        rank = new Elimination(system.size, system.size);
        energy = new EnergyTest(system);
    }

    @Override
    public void judge(Spacecraft craft, SpinAxis axis, Linearised result) {
        judgeOnSide(craft, axis, NO_SIDE, result);
        if (!equilibrium.hasSides(craft) || !(result.verdict() == null || result.verdict() == Stability.UNSTABLE)) {
            return;
        }
        // A mass on the axis falls off an unstable perch, and comes to rest where least grows.
        int best = NO_SIDE;
        double least = result.verdict() == null ? Double.POSITIVE_INFINITY : result.growthRate();
        for (int side = 0; side < SIDES; side++) {
            judgeOnSide(craft, axis, side, result);
            if (result.growthRate() < least) {
                best = side;
                least = result.growthRate();
            }
        }
        judgeOnSide(craft, axis, best, result);
    }

    /** The sides are the two ends of each principal axis across the spin. */
    private void judgeOnSide(Spacecraft craft, SpinAxis axis, int side, Linearised result) {
        int along = 0;
        for (int i = 1; i < 3; i++) {
            along = Math.abs(axis.direction[i]) > Math.abs(axis.direction[along]) ? i : along;
        }
        Arrays.fill(equilibrium.side, 0);
        if (side != NO_SIDE) {
            equilibrium.side[side < 2 ? Triples.next(along) : Triples.previous(along)] = side % 2 == 0 ? 1 : -1;
        }
        result.clear();
        if (search.find(craft, axis)) {
            conclude(nutationFrequency(craft, axis), result);
        }
    }

    /** At the state last evaluated. Of roots that tie, it reports the nearest to a frequency, or for NaN the fastest. */
    void conclude(double frequency, Linearised result) {
        reduced.reduce();
        if (!roots.solve(reduced.matrix, reduced.size)) {
            return;
        }
        boolean isOnBoundary = clearZeroRoots();
        int rightmost = rightmost(
                Double.isNaN(frequency) ? reduced.size * roots.norm() : frequency / system.jacobian.rateUnit());
        double growth = roots.real[rightmost];
        result.addRoot(growth * system.jacobian.rateUnit(), roots.imaginary[rightmost] * system.jacobian.rateUnit());
        if (growth != 0) {
            result.setVerdict(growth > 0 ? Stability.UNSTABLE : Stability.STABLE);
        } else if (isOnBoundary) {
            result.setVerdict(Stability.NEUTRAL);
        } else {
            result.setVerdict(energy.isMinimum(reduced) ? Stability.STABLE : Stability.GYROSCOPIC);
        }
    }

    /** Sets what is only rounding to zero, and says whether any root is zero. */
    private boolean clearZeroRoots() {
        int n = reduced.size;
        double split = SPLIT * roots.norm();
        boolean anySmall = false;
        for (int i = 0; i < n; i++) {
            anySmall |= Math.abs(roots.real[i]) + Math.abs(roots.imaginary[i]) <= split;
        }
        for (int i = 0; anySmall && i < n; i++) {
            System.arraycopy(reduced.matrix[i], 0, rank.rows[i], 0, n);
        }
        boolean isSingular = anySmall && rank.solve(n, n, 0, SINGULAR * roots.norm()) < n;
        for (int i = 0; i < n; i++) {
            boolean isZero = isSingular && Math.abs(roots.real[i]) + Math.abs(roots.imaginary[i]) <= split;
            roots.real[i] = isZero || Math.abs(roots.real[i]) <= NOISE * roots.norm() ? 0 : roots.real[i];
            roots.imaginary[i] = isZero ? 0 : roots.imaginary[i];
        }
        return isSingular;
    }

    /** Where nothing dissipates they all tie, and the one that is reported is then the nearest to the nutation. */
    private int rightmost(double nutation) {
        int best = 0;
        for (int i = 1; i < reduced.size; i++) {
            boolean isNearer = Math.abs(Math.abs(roots.imaginary[i]) - nutation)
                    < Math.abs(Math.abs(roots.imaginary[best]) - nutation);
            if (roots.real[i] > roots.real[best] || (roots.real[i] == roots.real[best] && isNearer)) {
                best = i;
            }
        }
        return best;
    }

    /** Roughly that of the locked craft, in rad/s. */
    private static double nutationFrequency(Spacecraft craft, SpinAxis axis) {
        double momentum = Triples.dot(craft.momentum, axis.direction);
        double spin = axis.spinRate(craft.rate);
        return Math.sqrt(Math.abs((momentum / axis.smallerOther() - spin) * (momentum / axis.largerOther() - spin)));
    }

    /** Of the last verdict, in units of the fastest motion. */
    Complex root(int index) {
        return new Complex(roots.real[index], roots.imaginary[index]);
    }

    /** How many numbers its states have in all, whose cube its cost goes with. */
    public int size() {
        return system.size;
    }
}
