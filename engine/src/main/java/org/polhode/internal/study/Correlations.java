package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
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
 * <p>A coefficient is Pearson's, between the values themselves. The Gaussians' coefficient that gives it is found from
 * Mehler's expansion, in which the values' coefficient is Σ aₖ bₖ ρᵏ, with a and b their Hermite coefficients.
 */
final class Correlations {
    private static final String EXAMPLE = "{between: [ixx, iyy], coefficient: 0.8}";
    private static final int MOST_QUANTITIES = 100;
    private static final int HERMITE_TERMS = 60;
    private static final double QUADRATURE_STEP = 0.004;
    /** The expansion's own error, by which a coefficient may seem to be out of reach. */
    private static final double SLACK = 2e-3;

    /** Places in the list of drawn quantities. */
    private final List<Integer> members = new ArrayList<>();

    private final Map<Integer, double[]> expansions = new HashMap<>();
    static final Key KEY = Key.section(
                    "correlations",
                    "{between: [ixx, iyy], coefficient: 0.8}",
                    "Between drawn quantities",
                    Key.plain("between", Key.Form.TEXTS, "Two or more drawn quantities"),
                    Key.plain("coefficient", Key.Form.VALUE, "Pearson's, from −1 to 1"))
            .as(Key.Form.LIST)
            .optional();

    private final List<Quantity> drawn;
    private final int[] places;
    private final double[][] root;

    Correlations(Optional<Node> section, List<Quantity> drawn) {
        this.drawn = drawn;
        Map<List<Integer>, Double> pairs = new LinkedHashMap<>();
        section.ifPresent(list -> list.list("[" + EXAMPLE + "]").forEach(item -> read(item.mapping(EXAMPLE), pairs)));
        this.places = members.stream().mapToInt(Integer::intValue).toArray();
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
        double[] a = expansions.computeIfAbsent(first, this::expand);
        double[] b = expansions.computeIfAbsent(second, this::expand);
        // Horner's rule, since a stream's compensated sum has differed between JDKs.
        DoubleUnaryOperator pearson = rho -> IntStream.range(0, HERMITE_TERMS)
                .mapToDouble(k -> a[HERMITE_TERMS - 1 - k] * b[HERMITE_TERMS - 1 - k])
                .reduce(0, (sum, coefficient) -> (sum + coefficient) * rho);
        // The series of a choice converges slowly, but two choices of the same shape can still go together fully.
        boolean reachable = (wanted >= pearson.applyAsDouble(-1) - SLACK && wanted <= pearson.applyAsDouble(1) + SLACK)
                || (wanted > 0 && MatrixUtils.createRealVector(a).getDistance(MatrixUtils.createRealVector(b)) < SLACK);
        if (!reachable) {
            throw text.place()
                    .error("with their distributions, " + drawn.get(first).key() + " and "
                            + drawn.get(second).key()
                            + (Double.isNaN(a[0] * b[0])
                                    ? " cannot be correlated, since one has no spread. Remove the entry."
                                    : " can only have a coefficient from " + Words.figure(pearson.applyAsDouble(-1), 3)
                                            + " to " + Words.figure(pearson.applyAsDouble(1), 3) + ". Ask for less."));
        }
        double rho = 0;
        for (double step = 0.5; step > 1e-12; step /= 2) {
            rho += step * Math.signum(wanted - pearson.applyAsDouble(rho));
        }
        return Math.abs(wanted) == 1 ? wanted : rho;
    }

    /** The coefficients of the orthonormal Hermite polynomials from the first on, over the standard deviation. */
    private double[] expand(int place) {
        Distribution distribution = drawn.get(place).distribution();
        double[] coefficients = new double[HERMITE_TERMS];
        double mean = 0;
        double meanSquare = 0;
        for (int node = (int) (-Gaussian.REACH / QUADRATURE_STEP); node * QUADRATURE_STEP < Gaussian.REACH; node++) {
            double z = node * QUADRATURE_STEP;
            double value = (distribution.quantile(Gaussian.cdf(z)) - distribution.nominal())
                    / (distribution.highest() - distribution.lowest());
            double weight = value * Gaussian.density(z) * QUADRATURE_STEP;
            mean += weight;
            meanSquare += weight * value;
            double previous = 1;
            double hermite = z;
            for (int k = 1; k <= HERMITE_TERMS; k++) {
                coefficients[k - 1] += weight * hermite;
                double next = (z * hermite - Math.sqrt(k) * previous) / Math.sqrt(k + 1);
                previous = hermite;
                hermite = next;
            }
        }
        double deviation = Math.sqrt(meanSquare - mean * mean);
        return Arrays.stream(coefficients)
                .map(coefficient -> coefficient / deviation)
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
            uniforms[places[i]] = Gaussian.cdf(z);
        }
    }
}
