package org.polhode.internal.decision;

import java.io.Serializable;
import java.util.function.Consumer;
import org.polhode.internal.study.InputSpace;

/** A batch of places in a study's {@link InputSpace}, which can travel to another machine. */
public interface Points extends Serializable {
    int size();

    Points slice(int from, int to);

    /**
     * Its ids are the points' places in the batch.
     *
     * @param correlation turns independent quantiles into correlated ones
     */
    InputSpace.Source open(Consumer<double[]> correlation);
}
