package org.polhode.internal.decision;

import java.util.List;
import java.util.function.Consumer;
import org.polhode.internal.study.InputSpace;
import org.polhode.internal.study.ScrambledSobol;

/**
 * Saltelli's design. Each base sample is a point A, an independent point B, and for each group of inputs, A with that
 * group taken from B. Successive base samples go to the replicates in turn, each of which has its own scrambling.
 *
 * @param groupOf the group of each dimension, or −1
 * @param first the number of this batch's first point in the whole design
 */
record PickFreezePoints(long seed, List<Integer> groupOf, int groups, int replicates, long first, int size)
        implements Points {
    @Override
    public Points slice(int from, int to) {
        return new PickFreezePoints(seed, groupOf, groups, replicates, first + from, to - from);
    }

    @Override
    public InputSpace.Source open(Consumer<double[]> correlation) {
        int dimension = groupOf.size();
        ScrambledSobol sobol = new ScrambledSobol(2 * dimension);
        double[][] pair = new double[2][dimension];
        long[] held = {-1};
        return (id, quantiles) -> {
            long base = (first + id) / (groups + 2);
            for (int side = 0; side < 2 && base != held[0]; side++) {
                for (int i = 0; i < dimension; i++) {
                    int axis = side * dimension + i;
                    pair[side][i] = sobol.get(
                            axis,
                            base / replicates,
                            ScrambledSobol.key(seed, (long) axis * replicates + base % replicates));
                }
                correlation.accept(pair[side]);
            }
            held[0] = base;
            int role = (int) ((first + id) % (groups + 2));
            for (int i = 0; i < dimension; i++) {
                quantiles[i] = pair[role == 1 || (role > 1 && groupOf.get(i) == role - 2) ? 1 : 0][i];
            }
        };
    }
}
