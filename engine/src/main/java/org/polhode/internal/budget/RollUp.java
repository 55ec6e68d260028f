package org.polhode.internal.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.polhode.body.MassProperties;
import org.polhode.internal.math.Triples;

/**
 * The uncertainty of a whole body from that of its items, to first order. The ten totals are then jointly normal, with
 * the covariance Σ σ² g gᵀ over all uncertain figures, where g is the totals' gradient by that figure.
 */
final class RollUp {
    private static final List<String> KEYS = List.of(
            "body.mass",
            "body.centre_of_mass.x",
            "body.centre_of_mass.y",
            "body.centre_of_mass.z",
            "body.inertia.ixx",
            "body.inertia.iyy",
            "body.inertia.izz",
            "body.inertia.ixy",
            "body.inertia.ixz",
            "body.inertia.iyz");

    /** The two axes of each entry of the tensor. */
    private static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    final MassProperties whole;

    private final double[][] covariance = new double[10][10];

    RollUp(List<Item> items) {
        whole = Item.sum(items);
        for (Item item : items) {
            for (int figure = 0; figure < 10; figure++) {
                if (item.sigmas()[figure] > 0) {
                    add(gradient(item, figure), item.sigmas()[figure]);
                }
            }
        }
    }

    private void add(double[] gradient, double sigma) {
        for (int i = 0; i < 10; i++) {
            for (int j = 0; j < 10; j++) {
                covariance[i][j] += sigma * gradient[i] * sigma * gradient[j];
            }
        }
    }

    /** The inertia about the centre of mass is stationary in that centre, so the centre's own shift adds nothing to it. */
    private double[] gradient(Item item, int figure) {
        double[] arm = item.properties().centre().subtract(whole.centre()).toArray();
        double[] gradient = new double[10];
        if (figure > 3) {
            gradient[figure] = item.mass() < 0 ? -1 : 1;
            return gradient;
        }
        // With r the arm, a point mass gives the centre m r / M and the tensor m (r·r E − r rᵀ).
        double[] change = figure == 0
                ? arm
                : IntStream.range(0, 3)
                        .mapToDouble(axis -> axis == figure - 1 ? item.mass() : 0)
                        .toArray();
        double weight = figure == 0 ? 0.5 : 1;
        gradient[0] = figure == 0 ? 1 : 0;
        for (int axis = 0; axis < 3; axis++) {
            gradient[1 + axis] = change[axis] / whole.mass();
        }
        for (int entry = 0; entry < AXES.length; entry++) {
            int p = AXES[entry][0];
            int q = AXES[entry][1];
            gradient[4 + entry] =
                    weight * ((p == q ? 2 * Triples.dot(arm, change) : 0) - arm[p] * change[q] - arm[q] * change[p]);
        }
        return gradient;
    }

    /** In the order of {@link BudgetColumns#FIGURES}. One that is only rounding is zero. */
    double[] sigmas() {
        double moment =
                whole.inertia().xx() + whole.inertia().yy() + whole.inertia().zz();
        return IntStream.range(0, 10)
                .mapToDouble(i -> {
                    double scale = i == 0 ? whole.mass() : i < 4 ? Math.sqrt(Math.abs(moment) / whole.mass()) : moment;
                    return Math.sqrt(covariance[i][i]) > 1e-12 * scale ? Math.sqrt(covariance[i][i]) : 0;
                })
                .toArray();
    }

    /** As a study's entries. */
    List<Map<String, Object>> correlations() {
        double[] sigmas = sigmas();
        List<Map<String, Object>> entries = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            for (int j = i + 1; j < 10; j++) {
                if (sigmas[i] > 0 && sigmas[j] > 0 && covariance[i][j] != 0) {
                    entries.add(new TreeMap<>(Map.of(
                            "between",
                            List.of(KEYS.get(i), KEYS.get(j)),
                            "coefficient",
                            Math.max(-1, Math.min(covariance[i][j] / sigmas[i] / sigmas[j], 1)))));
                }
            }
        }
        return entries;
    }
}
