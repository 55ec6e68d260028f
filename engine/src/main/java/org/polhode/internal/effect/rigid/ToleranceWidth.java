package org.polhode.internal.effect.rigid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Spacecraft;

/**
 * A tolerance's {@code sigma}, {@code three_sigma} or {@code within}. One that is a plain number is a share of the nominal value.
 *
 * <p>An error is drawn for the largest width, and then scaled to its own sample's.
 */
record ToleranceWidth(Quantity size, String kind, Place place) {
    static ToleranceWidth read(Section tolerances, String name, Dimension absolute) {
        Node node = tolerances.mapping().require(name, "");
        if (node instanceof Scalar bare) {
            Measure.refuseShorthand(bare);
            String size = Words.printable(bare.text());
            throw bare.place()
                    .error(bare.describe() + " could be one sigma or a hard limit, or three sigma. Write {sigma: "
                            + size + "} or {three_sigma: " + size + "} for a normal error, or {within: " + size
                            + "} for a uniform one.");
        }
        Section spread = tolerances.child(name);
        String kind = spread.mapping().exactlyOneOf(BodyKeys.WIDTHS);
        Node width = spread.mapping().require(kind, "");
        boolean isShare = absolute == Dimension.INERTIA && isShare(spread, kind, width);
        // A width that is set may be of the other kind than the one that it replaces.
        Node read = spread.overrides()
                .find(spread.path() + "." + kind)
                .filter(any -> width instanceof Scalar)
                .map(Node.class::cast)
                .orElse(width);
        Dimension dimension = isShare ? Dimension.NUMBER : absolute;
        if (read instanceof Scalar text && Measure.read(text, dimension).value() < 0) {
            throw text.place().error(text.describe() + " is negative. Give the size of the scatter, without a sign.");
        }
        return new ToleranceWidth(spread.read(kind, read, dimension, Bounds.NOT_NEGATIVE), kind, spread.place());
    }

    private static boolean isShare(Section spread, String kind, Node width) {
        if (width instanceof Mapping reference && reference.has(Section.FROM_TABLE)) {
            return spread.dimensionOf(reference) == Dimension.NUMBER;
        }
        List<Scalar> values = Section.scalarsIn(width).toList();
        boolean isShare = values.stream().anyMatch(Measure::isPercentage);
        Optional<Scalar> set = spread.overrides().find(spread.path() + "." + kind);
        Stream.concat(values.stream(), set.stream())
                .filter(value ->
                        isShare && Measure.unitOf(value).filter(String::isEmpty).isPresent() && !isZero(value))
                .findFirst()
                .ifPresent(value -> {
                    throw value.place()
                            .error(value.describe()
                                    + " has no unit, and this tolerance is a percentage. Write it with %.");
                });
        return set.filter(value -> width instanceof Scalar && !isZero(value))
                .map(Measure::isPercentage)
                .orElse(isShare);
    }

    private static boolean isZero(Scalar value) {
        return value.text().strip().matches("[0.]+");
    }

    Distribution error() {
        double largest = size.distribution().highest();
        return kind.equals("within") || largest == 0
                ? new Distribution.Uniform(-largest, largest)
                : Distribution.Normal.between(
                        0,
                        kind.equals("sigma") ? largest : largest / 3,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY);
    }

    void scale(Quantity error, Spacecraft craft) {
        double largest = size.distribution().highest();
        if (size.in(craft) < largest) {
            craft.values[error.index()] *= size.in(craft) / largest;
        }
    }
}
