package org.polhode.internal.effect.torque;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.equation.Real;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Window;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Spacecraft;

/**
 * When a torque acts: from one time until another, and again at a steady interval.
 *
 * @param until null if it never ends
 * @param every null, like the count, if it is not repeated
 */
record Windows(
        Quantity from,
        @Nullable Quantity until,
        @Nullable Quantity every,
        @Nullable Quantity count) {
    static final List<Key> KEYS = List.of(
            Key.quantity("from", Dimension.TIME, Bounds.NOT_NEGATIVE, "When it starts")
                    .orElse("0"),
            Key.quantity("until", Dimension.TIME, Bounds.NOT_NEGATIVE, "When it ends, from the start of the study")
                    .orElse("the end"),
            Key.quantity("every", Dimension.TIME, Bounds.POSITIVE, "From the start of one window to that of the next")
                    .optional(),
            Key.quantity("count", Dimension.NUMBER, Bounds.COUNT, "How many windows there are in all")
                    .orElse("required with every"));

    private static final int MOST_SHOWN = 500;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    static Windows read(Section torque) {
        if (torque.has("every") || torque.has("count")) {
            torque.mapping().require("every", "3 s");
            torque.mapping().require("count", "10");
            torque.mapping().require("until", "1 s");
        }
        return new Windows(torque.quantity("from"), torque.find("until"), torque.find("every"), torque.find("count"));
    }

    /** 1 within a window, and 0 outside. */
    Real isOn(Model model) {
        if (until == null && from.isAlwaysZero()) {
            return model.number(1);
        }
        model.equations.switchAt(this::nextEdge);
        return model.equations.switched((craft, time) -> {
            double window = latest(craft, time);
            return window >= 0 && time < end(craft, window) ? 1 : 0;
        });
    }

    private double nextEdge(Spacecraft craft, double time) {
        double window = latest(craft, time);
        double nextStart = window + 1 < total(craft) ? start(craft, window + 1) : NEVER;
        return window >= 0 && time < end(craft, window) ? Math.min(end(craft, window), nextStart) : nextStart;
    }

    /** The last window that has started, counted from 0; −1 if none has. */
    private double latest(Spacecraft craft, double time) {
        if (time < from.in(craft) || every == null) {
            return time < from.in(craft) ? -1 : 0;
        }
        // The quotient can miss by one, and the edges themselves must decide.
        double window = Math.min(Math.floor((time - from.in(craft)) / every.in(craft)) + 1, total(craft) - 1);
        while (start(craft, window) > time) {
            window--;
        }
        return window;
    }

    private double start(Spacecraft craft, double window) {
        return from.in(craft) + window * interval(craft);
    }

    private double end(Spacecraft craft, double window) {
        return until == null ? NEVER : until.in(craft) + window * interval(craft);
    }

    double interval(Spacecraft craft) {
        return every == null ? 0 : every.in(craft);
    }

    double total(Spacecraft craft) {
        return count == null ? 1 : count.in(craft);
    }

    /** As many as a page can show. One that lasts throughout is none. */
    List<Window> first(String title, Spacecraft craft) {
        return IntStream.range(0, (int) Math.min(total(craft), MOST_SHOWN))
                .mapToObj(i -> new Window(title, start(craft, i), end(craft, i)))
                .filter(window ->
                        window.until() > window.from() && (window.from() > 0 || window.until() < craft.duration))
                .toList();
    }

    /** Windows that touch do not, whatever the rounding. */
    boolean overlap(Spacecraft craft) {
        return total(craft) > 1 && end(craft, 0) > start(craft, 1) * (1 + PrincipalFrame.EQUAL);
    }

    BadInput explainOverlap(Spacecraft craft) {
        return requireNonNull(every)
                .place()
                .error("the windows overlap: each lasts " + Dimension.TIME.show(end(craft, 0) - start(craft, 0))
                        + ", and they start " + Dimension.TIME.show(interval(craft))
                        + " apart. Until is the end of the first window: make it earlier, or every longer.");
    }

    /** A drawn pair that is reversed never fires; a reversed nominal pair is a mistake. */
    void checkOrder(Spacecraft design) {
        if (until != null && until.in(design) <= from.in(design) && (from.in(design) > 0 || !until.varies())) {
            throw until.place()
                    .error("the torque ends at " + Dimension.TIME.show(until.in(design))
                            + ", no later than it starts, at " + Dimension.TIME.show(from.in(design))
                            + ". Both are times from the start: make until later than from.");
        }
    }
}
