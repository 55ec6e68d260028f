package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;
import org.polhode.internal.theory.Spacecraft;

/**
 * The derivatives of a system's rates, and of some outputs, by its states. They come from the integrator's own tape:
 * along x + t v, the first Taylor coefficient of any expression is its derivative in the direction v, and the second is
 * half its curvature. Each lane takes one direction.
 *
 * <p>States are listed component by component. Rates are in SI units over {@link #rateUnit}, and time stands still at zero.
 * Nothing is allocated after construction.
 */
public final class Jacobian {
    /** The results of {@link #evaluate}. Row i of a matrix is the gradient of rate i, or of output i. */
    public final double[] rates;

    public final double[][] matrix;
    public final double[] outputs;
    public final double[][] gradients;

    private final int width;
    private final int[] blocks;
    private final int[] stateRows;
    private final int[] outputRows;
    private final Expansion expansion;
    private final Tape outputTape;
    private final Loader loader;
    private final double[] m;
    private final Lane lane;

    /** The states must be all that their rates and the outputs depend on, apart from time. */
    public Jacobian(BackEnd backEnd, Equations equations, List<Expression> states, List<Real> scalars) {
        Storage storage = new Storage(backEnd, equations, 2);
        List<Expression> withTime = new ArrayList<>(states);
        withTime.add(equations.elapsed());
        width = backEnd.lanes;
        blocks = storage.addStates(withTime);
        stateRows = states.stream()
                .map(storage::state)
                .flatMapToInt(series -> IntStream.range(0, series.width).map(i -> series.at(0) + i * LANES))
                .toArray();
        expansion = Expansion.of(storage, 1);

        Lowering lowering = new Lowering(storage, scalars, null);
        outputRows = new int[scalars.size()];
        for (int i = 0; i < outputRows.length; i++) {
            outputRows[i] = storage.layout.series();
            lowering.assign(
                    Series.placed(outputRows[i], 1, Expression.UNBOUNDED),
                    lowering.terms(scalars.get(i), equations.number(1)));
        }
        outputTape = lowering.toTape(2);
        loader = new Loader(storage);
        m = loader.memory;
        lane = loader.newLane(0, new Spacecraft());

        rates = new double[stateRows.length];
        matrix = new double[stateRows.length][stateRows.length];
        outputs = new double[outputRows.length];
        gradients = new double[outputRows.length][stateRows.length];
    }

    /** Takes the constants of a resolved spacecraft. */
    public void load(Spacecraft craft) {
        lane.craft = craft;
        loader.load(lane);
        loader.spread();
    }

    /** In rad/s. */
    public double rateUnit() {
        return lane.rateUnit;
    }

    public void evaluate(double[] state) {
        for (int i = 0; i < stateRows.length; i++) {
            Arrays.fill(m, stateRows[i], stateRows[i] + width, state[i]);
        }
        clear(1);
        expansion.held().run(m);
        expansion.series().runOrder(m, 0);
        for (int i = 0; i < stateRows.length; i++) {
            rates[i] = m[stateRows[i] + TRIPLE];
        }
        outputTape.runOrder(m, 0);
        for (int i = 0; i < outputRows.length; i++) {
            outputs[i] = m[outputRows[i]];
        }
        for (int first = 0; first < stateRows.length; first += width) {
            int count = Math.min(width, stateRows.length - first);
            clear(1);
            for (int j = 0; j < count; j++) {
                m[stateRows[first + j] + TRIPLE + j] = 1;
            }
            expansion.series().runOrder(m, 1);
            outputTape.runOrder(m, 1);
            for (int i = 0; i < stateRows.length; i++) {
                for (int j = 0; j < count; j++) {
                    matrix[i][first + j] = 2 * m[stateRows[i] + 2 * TRIPLE + j];
                }
            }
            for (int i = 0; i < outputRows.length; i++) {
                System.arraycopy(m, outputRows[i] + TRIPLE, gradients[i], first, count);
            }
        }
    }

    /**
     * At the state last evaluated, sets entry j of the result to half the second derivative of Σ weight × output along
     * direction j plus direction {@code base}, for every j up to {@code base}.
     */
    public void curvatures(double[] weights, double[][] directions, int base, double[] result) {
        clear(2);
        for (int first = 0; first <= base; first += width) {
            int count = Math.min(width, base + 1 - first);
            for (int i = 0; i < stateRows.length; i++) {
                for (int j = 0; j < count; j++) {
                    m[stateRows[i] + TRIPLE + j] = directions[first + j][i] + directions[base][i];
                }
            }
            outputTape.runOrder(m, 1);
            outputTape.runOrder(m, 2);
            for (int j = 0; j < count; j++) {
                result[first + j] = 0;
                for (int i = 0; i < outputRows.length; i++) {
                    result[first + j] += weights[i] * m[outputRows[i] + 2 * TRIPLE + j];
                }
            }
        }
    }

    private void clear(int order) {
        for (int block : blocks) {
            Arrays.fill(m, block + order * TRIPLE, block + (order + 1) * TRIPLE, 0);
        }
    }
}
