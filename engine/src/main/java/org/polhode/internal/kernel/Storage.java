package org.polhode.internal.kernel;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.kernel.Layout.LANES;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Vec;

/** Hands out the kernel's memory to the states and constants of some equations, while they are lowered. */
final class Storage {
    final BackEnd backEnd;
    final Equations equations;
    final Layout layout;

    private final Map<Expression, Series> states = new LinkedHashMap<>();

    /** Those that loops read, and so need rows. */
    private final Map<Expression, Series> constants = new LinkedHashMap<>();

    /** Those that are read from a lane's registers. */
    private final Set<Expression> registered = new HashSet<>();

    private int scalars;
    private int scalarsBlock;

    Storage(BackEnd backEnd, Equations equations, int order) {
        this.layout = new Layout(order);
        this.backEnd = backEnd;
        this.equations = equations;
        register(equations.rateUnit());
    }

    /** Places more states, and returns the blocks that they fill. Scalars go three to a block. */
    int[] addStates(List<Expression> more) {
        IntStream.Builder blocks = IntStream.builder();
        scalars = 0;
        for (Expression state : more) {
            boolean isVector = state instanceof Vec;
            boolean isNewBlock = isVector || scalars % 3 == 0;
            int block = isNewBlock ? layout.state() : scalarsBlock;
            if (isNewBlock) {
                blocks.add(block);
            }
            scalarsBlock = isVector ? scalarsBlock : block;
            int offset = isVector ? block : block + scalars++ % 3 * LANES;
            states.put(state, Series.placed(offset, isVector ? 3 : 1, state.degree()));
            register(state.operand(0));
        }
        return blocks.build().toArray();
    }

    Set<Expression> states() {
        return states.keySet();
    }

    Series state(Expression state) {
        return requireNonNull(states.get(state), "a state that is not integrated");
    }

    /** A scalar fills all three rows, so that it can be any term's coefficient. */
    Series constant(Expression constant) {
        register(constant);
        return constants.computeIfAbsent(constant, any -> Series.placed(layout.triple(), 3, 0));
    }

    int rowsOf(Expression constant) {
        return constant.isOne() ? Layout.ONES : constant(constant).at(0);
    }

    Map<Expression, Series> constants() {
        return constants;
    }

    /** Has a constant computed whenever a lane is loaded. */
    void register(Expression constant) {
        registered.add(constant);
    }

    Set<Expression> registered() {
        return registered;
    }
}
