package org.polhode.internal.study;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** Turns an id into a sample's values and its spacecraft. It allocates nothing, and belongs to one thread. */
public final class Sampler {
    /** Stands for the nominal case wherever an id is asked for. */
    public static final long NOMINAL = -1;

    private final Blueprint blueprint;
    private final double[] nominal;
    private final double[] values;
    private final Quantity[] drawn;
    private final RandomStream[] streams;

    public Sampler(Study study) {
        this.blueprint = study.blueprint();
        this.nominal = study.quantities().stream()
                .mapToDouble(quantity -> quantity.distribution().nominal())
                .toArray();
        this.values = nominal.clone();
        this.drawn = study.quantities().stream().filter(Quantity::varies).toArray(Quantity[]::new);
        this.streams = Arrays.stream(drawn)
                .map(quantity -> RandomStream.of(study.seed(), quantity.key()))
                .toArray(RandomStream[]::new);
    }

    /** Fills and resolves a sample's spacecraft. Returns why it is unphysical, or null if it is not. */
    public @Nullable Fault build(long id, Spacecraft craft) {
        System.arraycopy(nominal, 0, values, 0, values.length);
        if (id != NOMINAL) {
            for (int i = 0; i < drawn.length; i++) {
                values[drawn[i].index()] = drawn[i].distribution().quantile(streams[i].uniform(id));
            }
        }
        return blueprint.build(values, craft);
    }

    /** A quantity's value in the sample that was built last. */
    public double value(int quantityIndex) {
        return values[quantityIndex];
    }
}
