package org.polhode.internal.theory;

/**
 * Gives verdicts that may take an integration, so that many samples share the lanes and their verdicts come out of order.
 * It allocates nothing, and belongs to one thread.
 */
public interface Jury {
    /** Is told each sample's verdict once. The result is a buffer, which holds only during the call. */
    interface Listener {
        void accept(int tag, Linearised result);
    }

    /** The spacecraft is free for other use as soon as this returns. */
    void submit(Spacecraft craft, SpinAxis axis, int tag);

    /** Gives every verdict that is still owed. */
    default void drain() {}

    /** One that answers at once. */
    static Jury of(Judge judge, Listener listener) {
        Linearised result = new Linearised();
        return (craft, axis, tag) -> {
            result.clear();
            judge.judge(craft, axis, result);
            listener.accept(tag, result);
        };
    }
}
