package org.polhode.internal.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Words;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * A value that runs in straight lines between points in time. A repeated time is a step, and a constant has one point.
 * {@link #prepare} works out a sample's times, which every other method reads.
 */
public final class Schedule {
    public static final String KEY = "schedule";
    public static final int MOST_POINTS = 10_000;

    /** What a schedule does at its ends and at its steps. */
    public enum Style {
        /** It holds its first and last values outside its points. */
        HELD,
        /**
         * The same, for a value whose slope acts. A step is then an impulse, which is spread over a few hundred roundings of
         * the time.
         */
        HELD_CONTINUOUS,
        /** It is zero outside its points. */
        PULSE
    }

    private static final String EXAMPLE = "[[0 s, 0], [10 s, 5]]";
    private static final double IMPULSE_SHARE = 0x1p-44;
    private static final double EARLIEST_SCALE = 1e-3;

    private final Style style;
    private final Quantity[] times;
    private final Quantity[] values;

    /** Where a sample's times start among its derived numbers. The integral up to each follows them. */
    private final int first;

    private Schedule(Section section, Style style, List<Quantity> times, List<Quantity> values) {
        this.style = style;
        this.times = times.toArray(Quantity[]::new);
        this.values = values.toArray(Quantity[]::new);
        this.first = section.reserve(2 * times.size());
    }

    public static boolean isGiven(Section section, String key) {
        return section.mapping().find(key).orElse(null) instanceof Mapping mapping && mapping.has(KEY);
    }

    /** A schedule, or a quantity that holds all the time. */
    public static Schedule read(Section section, String key, Style style) {
        if (!isGiven(section, key)) {
            return new Schedule(section, style, List.of(zero(section, key)), List.of(section.quantity(key)));
        }
        Node list = section.node(key, "").mapping("").allowOnly(KEY).require(KEY, EXAMPLE);
        List<Node> points = list.list(EXAMPLE);
        if (points.size() > MOST_POINTS) {
            throw list.place()
                    .error("it has " + Words.count(points.size(), "point") + ", and the limit is "
                            + Words.count(MOST_POINTS) + ". Thin it out.");
        }
        Key declared = section.declarationOf(key);
        List<Quantity> times = new ArrayList<>();
        List<Quantity> values = new ArrayList<>();
        for (Node point : points) {
            List<Node> pair = point.list(2, "[time, value]");
            String stem = key + ".point" + (times.size() + 1);
            times.add(section.read(stem + ".time", pair.get(0), Dimension.TIME, Bounds.NOT_NEGATIVE));
            values.add(section.read(stem + ".value", pair.get(1), declared.dimension(), declared.bounds()));
        }
        return new Schedule(section, style, times, values);
    }

    /** One value for a length of time, and zero otherwise. */
    public static Schedule pulse(Section section, String key, Quantity duration) {
        Quantity value = section.quantity(key);
        return new Schedule(section, Style.PULSE, List.of(zero(section, key), duration), List.of(value, value));
    }

    private static Quantity zero(Section section, String key) {
        return section.add(key + ".start", Dimension.TIME, new Distribution.Fixed(0));
    }

    /** Its value, if it is one quantity for all time. */
    public Optional<Quantity> constant() {
        return values.length == 1 && style != Style.PULSE ? Optional.of(values[0]) : Optional.empty();
    }

    /** Whether it never slopes, in any sample. */
    public boolean isLevel() {
        return values[0].index() == values[values.length - 1].index();
    }

    /** Its times are counted from an origin, in seconds. */
    public @Nullable Fault prepare(Spacecraft craft, double origin) {
        double[] derived = craft.derived;
        int integrals = first + times.length;
        derived[first] = origin + times[0].in(craft);
        derived[integrals] = 0;
        for (int i = 1; i < times.length; i++) {
            if (times[i].in(craft) < times[i - 1].in(craft)) {
                return Fault.SCHEDULE_BACKWARDS;
            }
            double before = derived[first + i - 1];
            double least = style == Style.HELD_CONTINUOUS ? IMPULSE_SHARE * Math.max(before, EARLIEST_SCALE) : 0;
            derived[first + i] = Math.max(origin + times[i].in(craft), before + least);
            derived[integrals + i] = derived[integrals + i - 1]
                    + (derived[first + i] - before) * (values[i - 1].in(craft) + values[i].in(craft)) / 2;
        }
        return null;
    }

    public BadInput explainBackwards(Spacecraft craft) {
        int point = IntStream.range(1, times.length)
                .filter(i -> times[i].in(craft) < times[i - 1].in(craft))
                .findFirst()
                .orElseThrow();
        return times[point]
                .place()
                .error("the schedule runs backwards: point " + (point + 1) + " is at "
                        + Dimension.TIME.show(times[point].in(craft))
                        + ", and the one before it at " + Dimension.TIME.show(times[point - 1].in(craft))
                        + ". Put the points in order of time, each as [time, value].");
    }

    public int size() {
        return times.length;
    }

    /** In seconds from the start of the study. */
    public double timeOf(Spacecraft craft, int point) {
        return craft.derived[first + point];
    }

    public double valueOf(Spacecraft craft, int point) {
        return values[point].in(craft);
    }

    /** The last point at or before a time; −1 if there is none. */
    private int pointAt(Spacecraft craft, double time) {
        int low = -1;
        for (int high = times.length; high - low > 1; ) {
            int middle = (low + high) >> 1;
            if (timeOf(craft, middle) <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Just after a time, like the slope. */
    public double valueAt(Spacecraft craft, double time) {
        int point = pointAt(craft, time);
        if (point < 0 || point == times.length - 1) {
            return style == Style.PULSE ? 0 : valueOf(craft, Math.max(point, 0));
        }
        return valueOf(craft, point) + slopeAt(craft, time) * (time - timeOf(craft, point));
    }

    public double slopeAt(Spacecraft craft, double time) {
        int point = pointAt(craft, time);
        return point < 0 || point == times.length - 1
                ? 0
                : (valueOf(craft, point + 1) - valueOf(craft, point))
                        / (timeOf(craft, point + 1) - timeOf(craft, point));
    }

    /** Of a pulse, up to a time. */
    public double integralTo(Spacecraft craft, double time) {
        int point = pointAt(craft, time);
        if (point < 0) {
            return 0;
        }
        double whole = craft.derived[first + times.length + point];
        return point == times.length - 1
                ? whole
                : whole + (time - timeOf(craft, point)) * (valueOf(craft, point) + valueAt(craft, time)) / 2;
    }

    /** The first corner after a time; infinite if there is none. */
    public double nextCorner(Spacecraft craft, double time) {
        int next = pointAt(craft, time) + 1;
        return next < times.length ? timeOf(craft, next) : Double.POSITIVE_INFINITY;
    }

    /** The size of its largest value. */
    public double largest(Spacecraft craft) {
        double largest = 0;
        for (Quantity value : values) {
            largest = Math.max(largest, Math.abs(value.in(craft)));
        }
        return largest;
    }
}
