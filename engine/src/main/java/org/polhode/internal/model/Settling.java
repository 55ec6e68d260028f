package org.polhode.internal.model;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Mat;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.Request;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/**
 * Tells when a free craft has lost all the energy that it can. It then spins about its major axis with nothing slipping, which
 * is a minimum of the energy, so no state changes again.
 */
public final class Settling {
    /** What is left of the nutation by then, over the rate. That counts as pure spin. */
    private static final double NUTATION_LEFT = Spacecraft.NEGLIGIBLE_RATE / 2;

    /** The same of a slip, which is a difference of two rates, and so keeps their rounding. */
    private static final double SLIP_LEFT = 1e-13;

    /** The e-foldings from a tumble down to that, and some for getting there. */
    private static final double E_FOLDINGS = 40;

    private final Equations equations;
    private final Vec rate;
    private final List<Vec> slips = new ArrayList<>();
    private final List<ToDoubleFunction<Spacecraft>> decays = new ArrayList<>();

    Settling(Equations equations, Vec rate) {
        this.equations = equations;
        this.rate = rate;
    }

    /** A rate against the hub that has died once the craft has settled. */
    public void addSlip(Vec slip) {
        slips.add(slip);
    }

    /** Roughly how fast a part damps a small nutation about the major axis, in 1/s. */
    public void addDecay(ToDoubleFunction<Spacecraft> decay) {
        decays.add(decay);
    }

    void addTo(Request request) {
        Real offAxis =
                Mat.diagonal(equations.vector(Settling::weigh)).times(rate).dot(rate);
        Real unrest = slips.stream()
                .map(slip -> slip.over(equations.number(SLIP_LEFT)).squared())
                .reduce(offAxis.over(equations.number(NUTATION_LEFT * NUTATION_LEFT)), Real::plus);
        request.endWhenNegative(unrest.minus(rate.squared()), this::roughTime);
    }

    /**
     * Each axis counts by its share of the spare energy, against the lesser of the two, since the one can turn into the other.
     * An axis with the major moment has none.
     */
    private static void weigh(Spacecraft craft, double time, double[] weights) {
        double[] moments = craft.principal.moments;
        double minor = moments[MIN] / moments[MAX] * ((moments[MAX] - moments[MIN]) / moments[MAX]);
        double middle = moments[MID] / moments[MAX] * ((moments[MAX] - moments[MID]) / moments[MAX]);
        double lesser = middle > 0 ? Math.min(minor, middle) : minor;
        Triples.set(weights, minor > 0 ? minor / lesser : 0, middle > 0 ? middle / lesser : 0, 0);
    }

    private double roughTime(Spacecraft craft) {
        double decay = 0;
        // By index, because an iterator would be an allocation.
        for (int i = 0; i < decays.size(); i++) {
            decay += decays.get(i).applyAsDouble(craft);
        }
        return decay > 0 ? E_FOLDINGS / decay : Double.POSITIVE_INFINITY;
    }
}
