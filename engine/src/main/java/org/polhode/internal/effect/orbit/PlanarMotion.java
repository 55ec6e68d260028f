package org.polhode.internal.effect.orbit;

import java.util.List;
import java.util.stream.IntStream;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Real;
import org.polhode.internal.kernel.Lane;

/**
 * A rigid body that turns about a principal axis on the orbit normal, with the true anomaly f as its time. The axis of
 * moment A is at the angle θ from the vertical, that of B is next to it in the plane, and that of C is on the normal. With
 * ρ = 1 + e cos f, and w the rate in space over k = n (1 − e²)^−3/2:
 *
 * <pre>θ' = w / ρ² − 1,   w' = −3 σ ρ sin θ cos θ,   σ = (B − A) / C</pre>
 *
 * It starts at perigee with θ = 0. A lane finds its numbers among its spacecraft's values, at the places named here.
 */
final class PlanarMotion {
    static final int ECCENTRICITY = 0;
    static final int SIGMA = 1;
    static final int START_RATE = 2;

    /** The first place that is free for other numbers. */
    static final int VALUES = 3;

    final Equations equations = new Equations();
    final Real one = equations.number(1);
    final Real rate = equations.state(value(START_RATE), one);
    final Real cosine = equations.state(one, one);
    final Real sine = equations.state(equations.number(0), one);
    final Real angle = equations.state(equations.number(0), one);

    /** 3 ρ, and 1 / ρ². */
    final Real gradient;

    final Real timePerAnomaly;

    PlanarMotion(boolean mayBeEccentric) {
        Real rho = one;
        if (mayBeEccentric) {
            rho = equations.state(value(ECCENTRICITY).plus(1), one);
            Real eSinF = equations.state(equations.number(0), one);
            equations.addRate(rho, eSinF.negated());
            equations.addRate(eSinF, rho.plus(-1));
        }
        gradient = rho.times(3);
        timePerAnomaly = one.over(rho.squared());
        Real turning = rate.times(timePerAnomaly).plus(-1);
        equations.addRate(angle, turning);
        equations.addRate(cosine, sine.times(turning).negated());
        equations.addRate(sine, cosine.times(turning));
        equations.addRate(
                rate, sine.times(cosine).times(gradient).times(value(SIGMA)).negated());
        equations.addPace(craft -> 2 + Math.abs(craft.values[START_RATE]));
    }

    Real value(int place) {
        return equations.input(craft -> craft.values[place]);
    }

    /** A small change of θ and of w, from a unit change of one of the two. */
    List<Real> pitchVariation(int changed) {
        List<Real> change = unitStart(2, changed);
        Real stiffness = cosine.squared().minus(sine.squared()).times(gradient).times(value(SIGMA));
        equations.addRate(change.get(0), change.get(1).times(timePerAnomaly));
        equations.addRate(change.get(1), change.get(0).times(stiffness).negated());
        return change;
    }

    /** States that start as a column of the identity matrix. */
    List<Real> unitStart(int size, int column) {
        return IntStream.range(0, size)
                .mapToObj(row -> equations.state(equations.number(row == column ? 1 : 0), one))
                .toList();
    }

    /** Gives a lane's spacecraft room for its numbers when it is first used. */
    static double[] valuesOf(Lane lane, int count) {
        if (lane.craft.values.length < count) {
            lane.craft.values = new double[count];
        }
        return lane.craft.values;
    }
}
