package org.polhode.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Finds exactly the k-th largest value of a column in each group, with bounded memory however many rows there are.
 *
 * <p>Each pass counts the values in buckets of their bits, and the next looks only into the bucket that holds the rank.
 * Once few enough values are left, they are gathered.
 */
final class OrderStatistics implements Aggregate {
    private static final long serialVersionUID = 1;

    private final int column;
    private final int keyColumn;
    private final HashMap<Double, Search> searches = new HashMap<>();

    /**
     * What is sought in one group.
     *
     * @param rank 1 for the largest
     * @param count of the values from the lowest to the highest
     */
    record Target(double key, long rank, long count, double lowest, double highest) {}

    private OrderStatistics(int column, int keyColumn) {
        this.column = column;
        this.keyColumn = keyColumn;
    }

    /** The room is how many numbers a task may hold. Each answer is given with its group's key. */
    static void find(
            Scan scan, int column, int keyColumn, List<Target> targets, int room, BiConsumer<Double, Double> answer) {
        OrderStatistics pass = new OrderStatistics(column, keyColumn);
        for (Target target : targets) {
            if (target.lowest == target.highest) {
                answer.accept(target.key, target.highest);
            } else {
                pass.searches.put(target.key, new Search(target, Math.max(16, room / targets.size())));
            }
        }
        if (!pass.searches.isEmpty()) {
            scan.ask(
                    pass,
                    done -> find(
                            scan,
                            column,
                            keyColumn,
                            done.searches.entrySet().stream()
                                    .map(entry -> entry.getValue().narrowed(entry.getKey()))
                                    .toList(),
                            room,
                            answer));
        }
    }

    @Override
    public void add(double[] row) {
        Search search = searches.get(keyColumn < 0 ? 0 : row[keyColumn]);
        if (search != null) {
            search.add(row[column] + 0.0);
        }
    }

    @Override
    public void merge(Aggregate other) {
        ((OrderStatistics) other)
                .searches.forEach(
                        (key, search) -> requireNonNull(searches.get(key)).merge(search));
    }

    /** One group's buckets, or its values. */
    private static final class Search implements Serializable {
        private static final long serialVersionUID = 1;
        private static final int MOST_BUCKETS = 8192;

        private final long rank;
        private final double lowest;
        private final double highest;
        private final int shift;
        private final long[] counts;
        private final ArrayList<Double> values = new ArrayList<>();

        Search(Target target, int room) {
            rank = target.rank;
            lowest = target.lowest + 0.0;
            highest = target.highest + 0.0;
            long span = ordered(highest) - ordered(lowest);
            int bits = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.min(room, MOST_BUCKETS)));
            shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - bits);
            counts = new long[target.count <= room ? 0 : (int) (span >>> shift) + 1];
        }

        /** Bits that are in the order of the values. It is its own inverse. */
        private static long flip(long bits) {
            return bits ^ ((bits >> 63) >>> 1);
        }

        private static long ordered(double value) {
            return flip(Double.doubleToLongBits(value));
        }

        void add(double value) {
            if (value >= lowest && value <= highest) {
                if (counts.length == 0) {
                    values.add(value);
                } else {
                    counts[(int) ((ordered(value) - ordered(lowest)) >>> shift)]++;
                }
            }
        }

        void merge(Search other) {
            values.addAll(other.values);
            Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
        }

        Target narrowed(double key) {
            if (counts.length == 0) {
                values.sort(Comparator.reverseOrder());
                return new Target(key, 1, 1, values.get((int) rank - 1), values.get((int) rank - 1));
            }
            long left = rank;
            int bucket = counts.length - 1;
            for (; counts[bucket] < left; bucket--) {
                left -= counts[bucket];
            }
            long first = ordered(lowest) + ((long) bucket << shift);
            long last = bucket == counts.length - 1 ? ordered(highest) : first + (1L << shift) - 1;
            return new Target(
                    key,
                    left,
                    counts[bucket],
                    Double.longBitsToDouble(flip(first)),
                    Double.longBitsToDouble(flip(last)));
        }
    }
}
