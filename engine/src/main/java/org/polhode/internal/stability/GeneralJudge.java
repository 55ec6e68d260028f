package org.polhode.internal.stability;

import java.util.Collection;
import org.hipparchus.complex.Complex;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.math.Eigenvalues;
import org.polhode.internal.math.Elimination;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.theory.Judge;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.internal.theory.Stability;

/** The verdict for any craft outside an orbit, from the Jacobian of its own equations at its steady spin. */
public final class GeneralJudge implements Judge {
    /** A real part below this share of the matrix's size is rounding. */
    private static final double NOISE = 2e-13;

    /** Rounding splits a double root at zero by about this share of the matrix's size. */
    private static final double SPLIT = 2e-7;

    private static final double SINGULAR = 1e-13;

    final Linearisation system;
    final ReducedSystem reduced;

    private final SteadySearch search;
    private final Eigenvalues roots;
    private final Elimination rank;
    private final EnergyTest energy;

    /** The locked parts cannot move against the hub. */
    public GeneralJudge(BackEnd backEnd, Dynamics dynamics, Collection<Effect> locked) {
        system = new Linearisation(backEnd, dynamics.newSteadyModel(locked));
        search = new SteadySearch(system);
        reduced = new ReducedSystem(system);
        roots = new Eigenvalues(system.size);
        rank = new Elimination(system.size, system.size);
        energy = new EnergyTest(system);
    }

    @Override
    public void judge(Spacecraft craft, SpinAxis axis, Linearised result) {
        if (!search.find(craft, axis)) {
            return;
        }
        reduced.reduce();
        if (!roots.solve(reduced.matrix, reduced.size)) {
            return;
        }
        boolean isOnBoundary = clearZeroRoots();
        int rightmost = rightmost(nutationFrequency(craft, axis) / system.jacobian.rateUnit());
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
