package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Gaussian;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;

/**
 * Correlations between drawn quantities, by a Gaussian copula that leaves each one's own distribution as it is.
 *
 * <p>A coefficient is Pearson's, between the values themselves. Each value rises with its Gaussian, so a choice is drawn
 * from its list in sorted order.
 */
final class Correlations {
    private static final String EXAMPLE = "{between: [ixx, iyy], coefficient: 0.8}";
    private static final int MOST_QUANTITIES = 100;

    /** The expansion's own error, by which a coefficient may seem to be out of reach. */
    private static final double SLACK = 2e-3;

    /** Places in the list of drawn quantities. */
    private final List<Integer> members = new ArrayList<>();

    private final Map<Distribution, ValueCorrelation.Expansion> expansions = new HashMap<>();
    private final Map<List<Distribution>, ValueCorrelation> curves = new HashMap<>();

    static final Key KEY = Key.section(
                    "correlations",
                    "{between: [ixx, iyy], coefficient: 0.8}",
                    "Between drawn quantities",
                    Key.plain("between", Key.Form.TEXTS, "Two or more drawn quantities"),
                    Key.plain("coefficient", Key.Form.VALUE, "Pearson's, from −1 to 1"))
            .as(Key.Form.LIST)
            .optional();

    /** For each correlated place, the least one that a chain of correlations links it to. */
    private final Map<Integer, Integer> leaders = new HashMap<>();

    private final List<Quantity> drawn;
    private final int[] places;
    private final double[][] root;
    private final Study.Draws draws;

    /** For each member that is a choice, the places in its list from the least value to the greatest; otherwise empty. */
    private final int[][] ranks;

    Correlations(Optional<Node> section, List<Quantity> drawn, Study.Draws draws) {
        this.drawn = drawn;
        this.draws = draws;
        Map<List<Integer>, Double> pairs = new LinkedHashMap<>();
        section.ifPresent(list -> list.list("[" + EXAMPLE + "]").forEach(item -> read(item.mapping(EXAMPLE), pairs)));
        members.forEach(place -> leaders.put(place, place));
        pairs.forEach((pair, rho) -> {
            int kept = Math.min(leaderOf(pair.get(0)), leaderOf(pair.get(1)));
            int merged = Math.max(leaderOf(pair.get(0)), leaderOf(pair.get(1)));
            leaders.replaceAll((place, leader) -> leader == merged && Math.abs(rho) > 1e-9 ? kept : leader);
        });
        this.places = members.stream().mapToInt(Integer::intValue).toArray();
        this.ranks = members.stream()
                .map(place -> rank(drawn.get(place).distribution()))
                .toArray(int[][]::new);
        this.root = section.map(node -> factor(pairs, node.place())).orElse(new double[0][]);
    }

    private void read(Mapping entry, Map<List<Integer>, Double> pairs) {
        entry.allowOnly(KEY.keyNames());
        Node between = entry.require("between", "[ixx, iyy]");
        List<Integer> group = between.list("[ixx, iyy]").stream()
                .map(name -> find(name.scalar()))
                .toList();
        if (group.size() < 2 || Set.copyOf(group).size() < group.size()) {
            throw between.place().error("a correlation needs two or more different quantities, such as [ixx, iyy].");
        }
        group.stream().filter(place -> !members.contains(place)).toList().forEach(members::add);
        if (members.size() > MOST_QUANTITIES) {
            throw between.place()
                    .error("more than " + MOST_QUANTITIES
                            + " quantities are correlated, which is the limit. Leave some out.");
        }
        Scalar coefficient = entry.require("coefficient", "0.8").scalar();
        for (int a : group) {
            for (int b : group) {
                if (a < b && pairs.put(List.of(a, b), gaussianCoefficient(a, b, coefficient)) != null) {
                    throw between.place()
                            .error(drawn.get(a).key() + " and " + drawn.get(b).key()
                                    + " are already correlated above. Keep one of the two.");
                }
            }
        }
    }

    /** By key path, by column, or by the column without its unit; "ixx" also finds the tolerance on it. */
    private int find(Scalar name) {
        String text = name.text().strip().toLowerCase(Locale.ROOT);
        List<String> stems = drawn.stream().map(Quantity::stem).toList();
        return IntStream.range(0, drawn.size())
                .filter(i -> List.of(drawn.get(i).key(), drawn.get(i).column(), stems.get(i))
                        .contains(text))
                .boxed()
                .findFirst()
                .or(() -> Optional.of(stems.indexOf("tolerances_" + text)).filter(place -> place >= 0))
                .orElseThrow(() -> name.place()
                        .error(name.describe() + " is not a quantity that is drawn at random."
                                + Words.didYouMean(text, stems)
                                + (stems.isEmpty()
                                        ? " Give it a distribution."
                                        : " Those are " + Words.list(stems, "and") + ".")));
    }

    private double gaussianCoefficient(int first, int second, Scalar text) {
        double wanted = Measure.read(text, Dimension.NUMBER).value();
        if (Math.abs(wanted) > 1) {
            throw text.place().error(text.describe() + " is out of range. It must be from -1 to 1.");
        }
        List<Distribution> pair =
                List.of(drawn.get(first).distribution(), drawn.get(second).distribution());
        ValueCorrelation.Expansion a = expansions.computeIfAbsent(pair.get(0), this::expand);
        ValueCorrelation.Expansion b = expansions.computeIfAbsent(pair.get(1), this::expand);
        ValueCorrelation pearson = curves.computeIfAbsent(pair, any -> new ValueCorrelation(a, b));
        boolean haveSpread = a.hasSpread() && b.hasSpread();
        boolean reachable = (wanted >= pearson.at(-1) - SLACK && wanted <= pearson.at(1) + SLACK)
                || (wanted > 0 && a.hasShapeOf(b, SLACK));
        if (!haveSpread || !reachable) {
            throw text.place()
                    .error("with their distributions, " + drawn.get(first).key() + " and "
                            + drawn.get(second).key()
                            + (!haveSpread
                                    ? " cannot be correlated, since one has no spread. Remove the entry."
                                    : " can only have a coefficient from " + Words.figure(pearson.at(-1), 3) + " to "
                                            + Words.figure(pearson.at(1), 3) + ". Ask for less."));
        }
        double rho = 0;
        for (double step = 0.5; step > 1e-12; step /= 2) {
            rho += step * Math.signum(wanted - pearson.at(rho));
        }
        return Math.abs(wanted) == 1 ? wanted : rho;
    }

    private ValueCorrelation.Expansion expand(Distribution distribution) {
        return distribution instanceof Distribution.Choice choice && draws == Study.Draws.PRESENT
                ? ValueCorrelation.Expansion.ofSorted(choice.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sorted()
                        .toArray())
                : ValueCorrelation.Expansion.ofSmooth(distribution);
    }

    private int[] rank(Distribution distribution) {
        List<Double> values = distribution instanceof Distribution.Choice choice && draws == Study.Draws.PRESENT
                ? choice.values()
                : List.of();
        return IntStream.range(0, values.size())
                .boxed()
                .sorted(Comparator.comparing(values::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double[][] factor(Map<List<Integer>, Double> pairs, Place place) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(members.size());
        pairs.forEach((pair, rho) -> {
            matrix.setEntry(members.indexOf(pair.get(0)), members.indexOf(pair.get(1)), rho);
            matrix.setEntry(members.indexOf(pair.get(1)), members.indexOf(pair.get(0)), rho);
        });
        String problem =
                place + ": no set of draws can have all these correlations at once; a pair that is not listed has none."
                        + " Weaken them, or list the pairs that they imply.";
        try {
            RealMatrix factor = new RectangularCholeskyDecomposition(matrix, 1e-6).getRootMatrix();
            if (factor.multiplyTransposed(factor).subtract(matrix).getNorm1() > 1e-4) {
                throw new BadInput(problem);
            }
            return factor.getData();
        } catch (MathIllegalArgumentException e) {
            throw new BadInput(problem, e);
        }
    }

    int leaderOf(int place) {
        return leaders.getOrDefault(place, place);
    }

    /** Replaces the members' independent uniform numbers with correlated ones. The scratch array is as long as they are. */
    void apply(double[] uniforms, double[] scratch) {
        for (int i = 0; i < places.length; i++) {
            scratch[i] = Gaussian.quantile(uniforms[places[i]]);
        }
        for (int i = 0; i < places.length; i++) {
            double z = 0;
            for (int j = 0; j < root[i].length; j++) {
                z += root[i][j] * scratch[j];
            }
            double uniform = Gaussian.cdf(z);
            int count = ranks[i].length;
            uniforms[places[i]] =
                    count == 0 ? uniform : (ranks[i][Math.min((int) (uniform * count), count - 1)] + 0.5) / count;
        }
    }
}
