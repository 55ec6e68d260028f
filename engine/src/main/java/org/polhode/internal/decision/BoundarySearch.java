package org.polhode.internal.decision;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds where, along one value, a set of requirements goes from met to not met.
 *
 * <p>The range is scanned, and each change is then bisected. So is each gap across which different requirements fail, since
 * all may be met in a narrow window there.
 */
public final class BoundarySearch {
    private static final int SCAN_INTERVALS = 10;
    private static final int MOST_TRIALS = 120;
    private static final double RELATIVE_TOLERANCE = 1e-3;

    /** A positive range that is wider than this ratio is scanned in equal ratios. */
    private static final double WIDE = 100;

    private final double low;
    private final double high;
    private final boolean isWhole;
    private final NavigableMap<Double, Set<String>> unmet = new TreeMap<>();

    /** Names the requirements that are not shown to be met at a value. */
    public interface Trial {
        Set<String> unmetAt(double value);
    }

    /** A stretch in which every value tried meets all requirements. */
    public record Window(double from, double to) {}

    /**
     * An end of the widest window that lies inside the range.
     *
     * @param justMet the last value that met the requirements with the study's own draws
     * @param value the nearest to it, on the safe side, that also met them with fresh draws; if none did, the same
     */
    public record Boundary(
            double justMet, double value, boolean isMetAbove, Set<String> limitedBy, boolean confirmed) {}

    public BoundarySearch(double low, double high, boolean isWhole, Trial trial) {
        this.low = low;
        this.high = high;
        this.isWhole = isWhole;
        for (int i = 0; i <= SCAN_INTERVALS; i++) {
            double share = (double) i / SCAN_INTERVALS;
            double value =
                    low > 0 && high > WIDE * low ? low * StrictMath.pow(high / low, share) : low + (high - low) * share;
            unmet.computeIfAbsent(
                    i == 0 ? low : i == SCAN_INTERVALS ? high : rounded(value, (high - low) / SCAN_INTERVALS),
                    trial::unmetAt);
        }
        for (OptionalDouble next = nextValue(); next.isPresent() && unmet.size() < MOST_TRIALS; next = nextValue()) {
            unmet.put(next.getAsDouble(), trial.unmetAt(next.getAsDouble()));
        }
    }

    private OptionalDouble nextValue() {
        for (double left : unmet.headMap(high).keySet()) {
            double right = requireNonNull(unmet.higherKey(left));
            double middle = rounded((left + right) / 2, right - left);
            boolean changes = Collections.disjoint(unmetAt(left), unmetAt(right))
                    && !unmetAt(left).equals(unmetAt(right));
            if (changes && middle > left && middle < right && (isWhole || right - left > tolerance(middle))) {
                return OptionalDouble.of(middle);
            }
        }
        return OptionalDouble.empty();
    }

    private double tolerance(double value) {
        return Math.max(RELATIVE_TOLERANCE * Math.min(Math.abs(value), high - low), low > 0 ? 0 : 1e-7 * (high - low));
    }

    /** To few digits, so that the value that is printed is the very one that was tried. */
    private double rounded(double value, double gap) {
        double step = Math.min(gap, value == 0 ? gap : Math.abs(value)) / 4;
        return isWhole
                ? Math.rint(value)
                : BigDecimal.valueOf(value)
                        .setScale((int) Math.ceil(-StrictMath.log10(step)), RoundingMode.HALF_EVEN)
                        .doubleValue();
    }

    public Set<String> unmetAt(double triedValue) {
        return requireNonNull(unmet.get(triedValue));
    }

    public int trials() {
        return unmet.size();
    }

    public List<Window> windows() {
        List<Window> windows = new ArrayList<>();
        boolean isOpen = false;
        for (Map.Entry<Double, Set<String>> tried : unmet.entrySet()) {
            if (tried.getValue().isEmpty()) {
                windows.add(
                        new Window(isOpen ? windows.remove(windows.size() - 1).from : tried.getKey(), tried.getKey()));
            }
            isOpen = tried.getValue().isEmpty();
        }
        return windows;
    }

    /** Whether the verdict changes once at most. */
    public boolean isMonotonic() {
        return windows().stream()
                        .mapToInt(window -> (window.from > low ? 1 : 0) + (window.to < high ? 1 : 0))
                        .sum()
                <= 1;
    }

    /** Empty if the requirements are met everywhere in the range, or nowhere. */
    public Optional<Boundary> confirm(Trial fresh) {
        return windows().stream()
                .max(Comparator.comparingDouble(window -> window.to - window.from))
                .filter(window -> window.from > low || window.to < high)
                .map(window -> window.from > low
                        ? confirm(window.from, window.to, true, fresh)
                        : confirm(window.to, window.from, false, fresh));
    }

    private Boundary confirm(double edge, double farEnd, boolean isMetAbove, Trial fresh) {
        Set<String> limitedBy = unmetAt(requireNonNull(isMetAbove ? unmet.lowerKey(edge) : unmet.higherKey(edge)));
        double step = isWhole ? 1 : 2 * tolerance(edge);
        double value = edge;
        while (!fresh.unmetAt(value).isEmpty()) {
            if (value == farEnd) {
                return new Boundary(edge, edge, isMetAbove, limitedBy, false);
            }
            value = isMetAbove
                    ? Math.min(rounded(value + step, step), farEnd)
                    : Math.max(rounded(value - step, step), farEnd);
            step *= 1.6;
        }
        return new Boundary(edge, value, isMetAbove, limitedBy, true);
    }
}
