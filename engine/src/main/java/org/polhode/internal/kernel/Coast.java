package org.polhode.internal.kernel;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.theory.Spacecraft;

/** The time before some effects first act, which has equations without them. */
public final class Coast extends Regime {
    /** Lanes wait for each other at the boundary, which a smaller saving would not make up for. */
    private static final double DEAREST = 0.6;

    private final Supplier<Equations> simpler;

    /** The simpler equations are asked for once all states have been declared. */
    public Coast(Equations equations, ToDoubleFunction<Spacecraft> until, Supplier<Equations> simpler) {
        super(equations, until, true);
        this.simpler = simpler;
    }

    @Override
    Optional<Expansion> expansion(Storage storage, Expansion general, double tolerance) {
        return Optional.of(Expansion.of(storage, simpler.get(), storage.layout.order - 1))
                .filter(coasting -> coasting.passes() <= DEAREST * general.passes());
    }
}
