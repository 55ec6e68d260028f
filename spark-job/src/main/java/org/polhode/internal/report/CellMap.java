package org.polhode.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.polhode.internal.analysis.Aggregate;
import org.polhode.internal.input.Words;

/** A layer's counts and sums in each cell of a plane. */
final class CellMap implements Aggregate {
    private static final long serialVersionUID = 1;
    private static final int MOST_CELLS = 100;
    private static final double ROWS_PER_CELL = 12;

    private final Axis x;
    private final Axis y;
    private final Axis.Cells across;
    private final Axis.Cells up;
    private final Layer layer;
    private final String boundaries;
    private final double[] sums;

    /** The boundaries are an {@link InertiaPlane}'s, or none. */
    CellMap(Axis x, Axis y, Layer layer, String boundaries, Extents extents, long rows) {
        this.x = x;
        this.y = y;
        this.layer = layer;
        this.boundaries = boundaries;
        int wanted = 2
                * (int) Math.max(
                        5, Math.min(Math.sqrt((double) rows / ROWS_PER_CELL) / 2, boundaries.isEmpty() ? 20 : 40));
        across = cells(x, extents, wanted);
        up = cells(y, extents, wanted);
        sums = new double[across.count() * up.count() * layer.slots()];
    }

    /** Draws that fill the inertia plane are shown on all of it, so that its boundaries fall between cells. */
    private Axis.Cells cells(Axis axis, Extents extents, int wanted) {
        double lowest = axis.placeOf(extents.lowest());
        double highest = axis.placeOf(extents.highest());
        if (!(lowest <= highest)) {
            return axis.cells(0, 0, wanted, MOST_CELLS);
        }
        boolean fills =
                !boundaries.isEmpty() && axis.spacing() == 0 && highest - lowest > 1.8 && lowest >= -1 && highest <= 1;
        return axis.cells(fills ? -1 : lowest, fills ? 1 : highest, wanted, MOST_CELLS);
    }

    @Override
    public void add(double[] row) {
        double value = layer.variable().in(row);
        double right = x.placeOf(row);
        double high = y.placeOf(row);
        if (Double.isFinite(value + right + high)) {
            int at = (across.indexOf(right) * up.count() + up.indexOf(high)) * layer.slots();
            if (layer.kind() == Layer.Kind.LABELS) {
                sums[at + (int) value]++;
            } else {
                sums[at]++;
                sums[at + 1] += value;
            }
        }
    }

    @Override
    public void merge(Aggregate other) {
        Arrays.setAll(sums, i -> sums[i] + ((CellMap) other).sums[i]);
    }

    /** Each cell is its two indices, and then a count of each label, or else a count and a mean. */
    PageData data() {
        List<List<Number>> cells = new ArrayList<>();
        for (int cell = 0; cell < across.count() * up.count(); cell++) {
            double[] own = Arrays.copyOfRange(sums, cell * layer.slots(), (cell + 1) * layer.slots());
            if (Arrays.stream(own).anyMatch(sum -> sum != 0)) {
                List<Number> numbers = new ArrayList<>(List.of(cell / up.count(), cell % up.count()));
                Arrays.stream(own)
                        .limit(layer.kind() == Layer.Kind.LABELS ? own.length : 1)
                        .forEach(sum -> numbers.add((long) sum));
                if (layer.kind() != Layer.Kind.LABELS) {
                    numbers.add(
                            layer.kind() == Layer.Kind.COUNT
                                    ? own[0]
                                    : Objects.requireNonNullElse(
                                            HtmlPage.rounded(layer.factor() * own[1] / own[0]), 0.0));
                }
                cells.add(numbers);
            }
        }
        return new PageData()
                .put("title", layer.title())
                .put("kind", Words.label(layer.kind()))
                .put("labels", layer.labels().stream().map(PageData::clip).toList())
                .put("x", across)
                .put("y", up)
                .put("boundaries", boundaries)
                .put("cells", cells);
    }
}
