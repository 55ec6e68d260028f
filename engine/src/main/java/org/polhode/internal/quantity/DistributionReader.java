package org.polhode.internal.quantity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;

/** Reads one quantity's value or distribution. */
final class DistributionReader {
    private static final List<String> KINDS =
            List.of("uniform", "log_uniform", "triangular", "normal", "choice", "grid");
    /** Further out in a tail, the quantile function has too few digits. */
    private static final double LEAST_KEPT_SHARE = 1e-9;

    private static final long MOST_GRID_POINTS = 1_000_000_000_000L;

    private final Dimension dimension;
    private final Unit implied;
    private @Nullable TimeBase base;

    DistributionReader(Dimension dimension, Unit implied) {
        this.dimension = dimension;
        this.implied = implied;
    }

    /** What the values that were read are counted in. */
    TimeBase base() {
        return base == null ? TimeBase.SECONDS : base;
    }

    Distribution read(Node node) {
        if (node instanceof Sequence) {
            throw node.place()
                    .error(
                            "found a list. Write one value, or name a distribution: {uniform: [low, high]} or {choice: [a, b]}.");
        }
        if (!(node instanceof Mapping mapping)) {
            return new Distribution.Fixed(value(node));
        }
        String kind = mapping.allowOnly(KINDS).exactlyOneOf(KINDS);
        Node body = mapping.require(kind, "");
        return switch (kind) {
            case "uniform" -> {
                double[] ends = ascending(body, 2, "[low, high]");
                yield new Distribution.Uniform(ends[0], ends[1]);
            }
            case "log_uniform" -> logUniform(body);
            case "triangular" -> {
                double[] corners = ascending(body, 3, "[low, mode, high]");
                yield new Distribution.Triangular(corners[0], corners[1], corners[2]);
            }
            case "normal" -> normal(body.mapping("{mean: 10, sigma: 2%}"));
            case "grid" -> grid(body.mapping("{from: 1, to: 2, count: 11}"));
            default ->
                new Distribution.Choice(
                        body.list("[a, b]").stream().map(this::value).toList());
        };
    }

    private Distribution logUniform(Node body) {
        double[] ends = ascending(body, 2, "[low, high]");
        if (ends[0] <= 0) {
            throw body.place()
                    .error(dimension.show(ends[0]) + " has no logarithm. Give two positive bounds, or use uniform.");
        }
        return new Distribution.LogUniform(ends[0], ends[1]);
    }

    private Distribution grid(Mapping grid) {
        grid.allowOnly("from", "to", "count");
        Sequence range = new Sequence(grid.place(), List.of(grid.require("from", "1"), grid.require("to", "2")));
        double[] ends = ascending(range, 2, "the lower end as from");
        long count = grid.require("count", "11").scalar().whole(ends[0] == ends[1] ? 1 : 2, MOST_GRID_POINTS);
        return new Distribution.Grid(ends[0], ends[1], count);
    }

    private Distribution normal(Mapping normal) {
        normal.allowOnly("mean", "sigma", "three_sigma", "min", "max");
        double mean = value(normal.require("mean", "10"));
        String width = normal.has("three_sigma") ? normal.exactlyOneOf(List.of("sigma", "three_sigma")) : "sigma";
        double sigma = sigma(normal.require(width, "2%").scalar(), mean) / (width.equals("sigma") ? 1 : 3);
        double min = normal.find("min").map(this::value).orElse(Double.NEGATIVE_INFINITY);
        double max = normal.find("max").map(this::value).orElse(Double.POSITIVE_INFINITY);
        if (min >= max) {
            throw normal.place()
                    .error("min, " + dimension.show(min) + ", is not below max, " + dimension.show(max)
                            + ". Swap or widen them.");
        }
        if (sigma == 0 && mean >= min && mean <= max) {
            return new Distribution.Uniform(mean, mean);
        }
        Distribution.Normal distribution = Distribution.Normal.between(mean, sigma, min, max);
        if (!(distribution.keptShare() >= LEAST_KEPT_SHARE)) {
            throw normal.place()
                    .error("min and max leave almost nothing of a normal distribution about " + dimension.show(mean)
                            + ". Check the bounds and their units.");
        }
        return distribution;
    }

    private double sigma(Scalar scalar, double mean) {
        boolean relative = Measure.isPercentage(scalar);
        if (relative && mean == 0) {
            throw scalar.place()
                    .error(scalar.describe() + " of a mean of zero is no spread. Give sigma in the mean's units.");
        }
        double sigma = relative ? Measure.read(scalar, Dimension.NUMBER).value() * Math.abs(mean) : value(scalar);
        if (sigma < 0) {
            throw scalar.place().error(scalar.describe() + " is negative. Give a sigma of zero or more.");
        }
        return sigma;
    }

    private double[] ascending(Node node, int size, String example) {
        List<Node> items = node.list(size, example);
        double[] values = items.stream().mapToDouble(this::value).toArray();
        for (int i = 1; i < size; i++) {
            if (values[i] < values[i - 1]) {
                throw node.place()
                        .error("the range is reversed: " + items.get(i - 1).describe() + " is above "
                                + items.get(i).describe() + ". Write " + example + ".");
            }
        }
        return values;
    }

    private double value(Node node) {
        Measure measure = Measure.read(node.scalar(), dimension, implied);
        // Zero is the same in every base.
        if (measure.value() != 0) {
            if (base != null && base != measure.base()) {
                throw node.place()
                        .error(node.describe() + " is in " + Words.label(measure.base()) + " and an earlier value in "
                                + Words.label(base) + ". Use one of the two throughout a distribution.");
            }
            base = measure.base();
        }
        return measure.value();
    }
}
