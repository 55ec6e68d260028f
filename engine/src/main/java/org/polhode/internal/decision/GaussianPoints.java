package org.polhode.internal.decision;

import java.util.List;
import java.util.function.Consumer;
import org.polhode.internal.math.Gaussian;
import org.polhode.internal.study.InputSpace;

/** Points given by independent standard normal numbers, one for each input. */
public record GaussianPoints(List<double[]> coordinates) implements Points {
    @Override
    public int size() {
        return coordinates.size();
    }

    @Override
    public Points slice(int from, int to) {
        return new GaussianPoints(List.copyOf(coordinates.subList(from, to)));
    }

    @Override
    public InputSpace.Source open(Consumer<double[]> correlation) {
        return (id, quantiles) -> {
            double[] point = coordinates.get((int) id);
            for (int i = 0; i < point.length; i++) {
                quantiles[i] = Gaussian.cdf(point[i]);
            }
            correlation.accept(quantiles);
        };
    }
}
