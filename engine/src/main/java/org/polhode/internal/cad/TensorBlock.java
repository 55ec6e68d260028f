package org.polhode.internal.cad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.polhode.body.Inertia;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Triples;

/**
 * One printed tensor, in the report's own unit and with its own sign for the products.
 *
 * @param symbol the letter before the axes' names
 * @param heading the lines above it, back to the last figures
 * @param entries by their axes, such as "xy"
 */
record TensorBlock(Place place, char symbol, String heading, Map<String, Printed> entries) {
    static TensorBlock of(Place place, BiFunction<Integer, Integer, Printed> entry) {
        Map<String, Printed> entries = new HashMap<>();
        IntStream.range(0, 9).forEach(i -> entries.put(name(i / 3, i % 3), entry.apply(i / 3, i % 3)));
        return new TensorBlock(place, 'I', "", entries);
    }

    /** By the parallel-axis theorem, from the origin to the centre of mass. The products keep their printed sign. */
    TensorBlock shiftedTo(List<Printed> centre, Printed mass, double sign) {
        BiFunction<Integer, Integer, Printed> moment =
                (p, q) -> mass.times(centre.get(p)).times(centre.get(q));
        return of(
                place,
                (row, column) -> entry(row, column)
                        .plus(
                                row.equals(column)
                                        ? moment.apply(Triples.next(row), Triples.next(row))
                                                .plus(moment.apply(Triples.previous(row), Triples.previous(row)))
                                                .times(-1)
                                        : moment.apply(row, column).times(sign)));
    }

    /** With this one's products times a sign. */
    boolean agreesWith(TensorBlock other, double sign) {
        return IntStream.range(0, 9)
                .allMatch(i ->
                        entry(i / 3, i % 3).times(i / 3 == i % 3 ? 1 : sign).agreesWith(other.entry(i / 3, i % 3)));
    }

    Printed entry(int row, int column) {
        String name = name(row, column);
        Printed entry = entries.getOrDefault(name, entries.get(name(column, row)));
        if (entry == null) {
            throw place.error("the tensor that starts here has no " + symbol + name + ". Copy the whole report.");
        }
        return entry;
    }

    double trace() {
        return entry(0, 0).value() + entry(1, 1).value() + entry(2, 2).value();
    }

    /** The most that rounding can move an eigenvalue. */
    double slack() {
        return IntStream.range(0, 3)
                .mapToDouble(row -> entry(row, 0).slack()
                        + entry(row, 1).slack()
                        + entry(row, 2).slack())
                .max()
                .orElseThrow();
    }

    /** With the sign that turns the printed products into tensor entries. */
    Inertia inertia(double sign, double factor) {
        return new Inertia(
                factor * entry(0, 0).value(),
                factor * entry(1, 1).value(),
                factor * entry(2, 2).value(),
                sign * factor * entry(0, 1).value() + 0.0,
                sign * factor * entry(0, 2).value() + 0.0,
                sign * factor * entry(1, 2).value() + 0.0);
    }

    boolean hasProducts() {
        return entry(0, 1).value() != 0
                || entry(0, 2).value() != 0
                || entry(1, 2).value() != 0;
    }

    void check() {
        for (int row = 0; row < 3; row++) {
            int column = Triples.next(row);
            if (!entry(row, column).agreesWith(entry(column, row))) {
                throw place.error("the tensor is not symmetric: " + symbol + name(row, column) + " is "
                        + Words.figure(entry(row, column).value()) + " and " + symbol + name(column, row) + " is "
                        + Words.figure(entry(column, row).value()) + ". Export the report again.");
            }
        }
        if (trace() == 0) {
            throw place.error(
                    "the tensor is zero. Give the model a material, or print the report with more digits or in smaller units.");
        }
    }

    private static String name(int row, int column) {
        return "" + "xyz".charAt(row) + "xyz".charAt(column);
    }
}
