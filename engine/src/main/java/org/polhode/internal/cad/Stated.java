package org.polhode.internal.cad;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;

/**
 * What the user says of a file, beside its name.
 *
 * @param sign +1 if its products are tensor entries, and −1 if they are positive integrals
 * @param unit of inertia
 * @param select which of its bodies
 */
public record Stated(Optional<Double> sign, Optional<Scalar> unit, Optional<Scalar> select) {
    static final String ASK_FOR_SIGN =
            " Beside the file, add \"products: tensor\" if they are entries of the tensor (Ixy = -∫xy dm), or \"products: positive\""
                    + " if they are +∫xy dm. For inspect, the option is --products.";

    private static final int MOST_LISTED = 30;

    /** The factor to kg m². */
    Optional<Double> inertiaFactor() {
        return unit.map(
                name -> Unit.parse(name.text(), Dimension.INERTIA, name.place()).convert("1"));
    }

    /** For a format that has one sign and one unit. */
    void refuseOtherThan(double ownSign, String format) {
        if (sign.orElse(ownSign) != ownSign) {
            throw new BadInput("products is stated the other way round from " + format
                    + ", whose sign is fixed. Leave products out.");
        }
    }

    void refuseOtherUnit(double ownFactor) {
        if (inertiaFactor()
                .filter(factor -> Math.abs(factor / ownFactor - 1) > 1e-12)
                .isPresent()) {
            throw unit.orElseThrow()
                    .place()
                    .error("the report names its unit, and body.unit gives another. Leave body.unit out.");
        }
    }

    /** The place of the chosen one among a file's bodies, by name or by number from 1. */
    int choose(List<String> names, Place file) {
        String listed = Words.list(
                IntStream.range(0, Math.min(names.size(), MOST_LISTED))
                        .mapToObj(i -> (i + 1) + " " + Words.quote(names.get(i)))
                        .toList(),
                "and");
        if (select.isEmpty() && names.size() > 1) {
            throw file.error("the file holds " + names.size() + " bodies: " + listed
                    + ". Choose one by its name or its number, with \"select: " + names.size()
                    + "\" beside the file in a study, or with --select.");
        }
        String wanted = select.map(name -> Measure.tidy(name.text())).orElse("1");
        int[] named = IntStream.range(0, names.size())
                .filter(i -> select.isPresent() && names.get(i).equalsIgnoreCase(wanted))
                .toArray();
        if (named.length == 1) {
            return named[0];
        }
        if (wanted.matches("[1-9]\\d{0,6}") && Integer.parseInt(wanted) <= names.size()) {
            return Integer.parseInt(wanted) - 1;
        }
        throw select.orElseThrow()
                .place()
                .error(file.source() + (named.length > 1 ? " has several bodies named " : " has no body ")
                        + Words.quote(wanted) + "."
                        + (named.length > 1 ? " Give a number." : Words.didYouMean(wanted, names)) + " It holds "
                        + listed + ".");
    }
}
