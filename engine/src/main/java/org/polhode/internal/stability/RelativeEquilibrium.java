package org.polhode.internal.stability;

import java.util.Arrays;
import java.util.List;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Equilibrium;
import org.polhode.internal.model.Model;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.internal.theory.Stability;

/**
 * The verdict for a craft with parts in a circular orbit, from the Jacobian of its own equations. It is either at rest in
 * the orbit frame, or symmetric and spinning about the normal, and is then steady in axes that do not share its spin.
 */
public final class RelativeEquilibrium {
    private static final double FARTHEST_DEG = 45;

    private final GeneralJudge judge;
    private final GeneralJudge withoutOrbit;
    private final Linearisation system;
    private final SteadySolver solver;
    private final double[] state;
    private final int nadirAt;
    private final int normalAt;

    /** For a spinner, its axis and the direction of flight; and otherwise zero, which makes their equations empty. */
    private final double[] spinAxis = new double[3];

    private final double[] forwards = new double[3];
    private final double[] found = new double[3];
    private final Linearised free = new Linearised();
    private double offsetDeg;

    public RelativeEquilibrium(BackEnd backEnd, Dynamics dynamics) {
        Model model = dynamics.newSteadyModel(List.of());
        Equilibrium.Frame frame = model.equilibrium.frame();
        Vec axis = model.vector((craft, time, result) -> Triples.scale(1, spinAxis, result));
        Vec rate = model.hub.rate();
        model.equilibrium.require(rate.minus(model.equations.startOf(rate)).dot(axis));
        // A spinner's phase and its momentum about its own axis would each pin a root at zero.
        model.equilibrium.constrain(
                frame.nadir().dot(model.vector((craft, time, result) -> Triples.scale(1, forwards, result))));
        model.equilibrium.mayConserve(axis, model.hub.momentum().dot(axis));

        judge = new GeneralJudge(backEnd, model);
        withoutOrbit = new GeneralJudge(backEnd, dynamics.withoutOrbit(), List.of());
        system = judge.system;
        solver = new SteadySolver(system);
        state = new double[system.size];
        nadirAt = system.placeOf(frame.nadir());
        normalAt = system.placeOf(frame.normal());
    }

    /** About the equilibrium that is near an attitude, given in principal axes. There is no verdict if none is. */
    public void judgeAtRest(Spacecraft craft, double[] nadir, double[] normal, Linearised result) {
        Arrays.fill(spinAxis, 0);
        Arrays.fill(forwards, 0);
        guess(craft, nadir, normal, craft.frameMeanRate);
        if (solve(craft, nadir, normal)) {
            judge.conclude(Double.NaN, result);
        }
    }

    /** Says whether the craft is symmetric about the normal, without which its motion is not steady in any axes. */
    public boolean judgeSpinning(Spacecraft craft, SpinAxis axis, double[] nadir, double[] normal, Linearised result) {
        Triples.scale(1, normal, spinAxis);
        Triples.cross(nadir, normal, forwards);
        guess(craft, nadir, normal, Triples.dot(craft.rate, normal));
        if (!system.isSymmetricAbout(normal, state)) {
            return false;
        }
        if (solve(craft, nadir, normal)) {
            judge.conclude(Double.NaN, result);
        }
        // That minimum of energy is at a fixed spin, which a loss inside the craft need not leave alone.
        if (result.verdict() == Stability.STABLE && result.growthRate() == 0) {
            free.clear();
            withoutOrbit.judge(craft, axis, free);
            result.setVerdict(free.verdict() == Stability.STABLE ? Stability.STABLE : Stability.GYROSCOPIC);
        }
        return true;
    }

    private void guess(Spacecraft craft, double[] nadir, double[] normal, double spin) {
        system.load(craft);
        Triples.scale(spin - craft.frameMeanRate, normal, system.slip);
        Triples.scale(spin, normal, state);
        system.guess(craft, state);
        System.arraycopy(nadir, 0, state, nadirAt, 3);
        System.arraycopy(normal, 0, state, normalAt, 3);
    }

    private boolean solve(Spacecraft craft, double[] nadir, double[] normal) {
        boolean isSteady = solver.solve(craft, SteadySolver.Spin.FREE, state);
        offsetDeg = Math.max(degreesFrom(nadirAt, nadir), degreesFrom(normalAt, normal));
        return isSteady && offsetDeg <= FARTHEST_DEG;
    }

    private double degreesFrom(int place, double[] direction) {
        System.arraycopy(state, place, found, 0, 3);
        double fromLine = Triples.degreesFromLine(found, direction);
        return Triples.dot(found, direction) < 0 ? 180 - fromLine : fromLine;
    }

    /** Of the last equilibrium from the attitude that it was sought near. */
    public double offsetDeg() {
        return offsetDeg;
    }
}
