package org.polhode.internal.quantity;

import java.util.Locale;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/**
 * One number of a study, fixed or dispersed.
 *
 * @param index its place in a sample's array of values
 * @param key its key path, such as {@code spin.rate}; this also names its stream of random numbers
 * @param writtenUnit the unit that the study wrote it in; empty if none
 */
public record Quantity(
        int index,
        String key,
        Place place,
        Dimension dimension,
        TimeBase base,
        Distribution distribution,
        String writtenUnit) {
    /** Its value in a sample. */
    public double in(Spacecraft craft) {
        return craft.values[index];
    }

    /** Turns this time, among a sample's values, into seconds. The spacecraft must have its rate and its orbit. */
    public void toSeconds(Spacecraft craft) {
        craft.values[index] *= in(craft) == 0 ? 1 : secondsPer(base, craft);
    }

    public static double secondsPer(TimeBase base, Spacecraft craft) {
        return switch (base) {
            case SECONDS -> 1;
            case SPINS -> 2 * Math.PI / Triples.length(craft.rateInBody);
            case ORBITS -> 2 * Math.PI / craft.frameMeanRate;
        };
    }

    public boolean varies() {
        return !(distribution instanceof Distribution.Fixed);
    }

    /** Whether it is a tolerance, or an error drawn from one, that is a share of the nominal value. */
    public boolean isRelativeTolerance() {
        return dimension == Dimension.NUMBER && key.startsWith("body.tolerances.");
    }

    public boolean hasSpread() {
        return distribution.lowest() < distribution.highest();
    }

    /** Whether it is drawn at random, and not fixed or visited on a grid or in a table. */
    public boolean isDrawn() {
        return varies()
                && !(distribution instanceof Distribution.Grid || distribution instanceof Distribution.Tabulated);
    }

    /** Whether every value of it was written out by the user, who then answers for each. */
    public boolean isWrittenOut() {
        return !varies() || distribution instanceof Distribution.Tabulated;
    }

    /** The name of its result column. */
    public String column() {
        return stem() + dimension.columnSuffix();
    }

    /** That without the unit. */
    public String stem() {
        return key.replaceFirst("^(body\\.(smelt\\.|inertia\\.)?|spin\\.)", "")
                .replace('.', '_')
                .toLowerCase(Locale.ROOT);
    }

    /** Its value or distribution in words, in the units that it is held in. */
    public String describe() {
        String range = show(distribution.lowest()) + " to " + show(distribution.highest());
        if (distribution instanceof Distribution.Normal normal) {
            boolean cut = normal.keptShare() < 1 - 1e-12;
            return "normal, mean " + show(normal.mean()) + ", sigma " + show(normal.sigma())
                    + (cut ? ", from " + range : "");
        }
        if (distribution instanceof Distribution.Choice choice) {
            return "one of "
                    + Words.list(choice.values().stream().map(this::show).toList(), "or");
        }
        if (distribution instanceof Distribution.Triangular) {
            return "triangular, " + range + ", mode " + show(distribution.nominal());
        }
        String points = distribution instanceof Distribution.Grid grid ? ", " + Words.count(grid.count(), "point") : "";
        return varies() ? distribution.kind() + ", " + range + points : show(distribution.nominal());
    }

    public boolean isAlwaysZero() {
        return distribution.lowest() == 0 && distribution.highest() == 0;
    }

    public String show(double value) {
        return base == TimeBase.SECONDS ? dimension.show(value) : Words.figure(value) + " " + Words.label(base);
    }
}
