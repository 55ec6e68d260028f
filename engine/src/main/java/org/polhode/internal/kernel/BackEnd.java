package org.polhode.internal.kernel;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The arithmetic that the integrator runs on. Every back end gives the same bits. */
public final class BackEnd {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final BackEnd FASTEST = choose();

    final TapeArithmetic tape;
    final StepArithmetic steps;
    final EventArithmetic events;
    final int lanes;
    private final @Nullable String notice;

    private BackEnd(
            TapeArithmetic tape, StepArithmetic steps, EventArithmetic events, int lanes, @Nullable String notice) {
        this.tape = tape;
        this.steps = steps;
        this.events = events;
        this.lanes = lanes;
        this.notice = notice;
    }

    /** The vector back end where it can run, else the scalar one with a {@link #notice}. */
    public static BackEnd fastest() {
        return FASTEST;
    }

    public static BackEnd scalar() {
        return scalar(8, null);
    }

    /** For one case at a time. */
    public static BackEnd singleLane() {
        return scalar(1, null);
    }

    public boolean isVector() {
        return !(tape instanceof ScalarTapeArithmetic);
    }

    /** One line on why this back end is slower than it could be, and the remedy. */
    public Optional<String> notice() {
        return Optional.ofNullable(notice);
    }

    private static BackEnd scalar(int lanes, @Nullable String notice) {
        return new BackEnd(
                new ScalarTapeArithmetic(lanes),
                new ScalarStepArithmetic(lanes),
                new ScalarEventArithmetic(lanes),
                lanes,
                notice);
    }

    private static BackEnd choose() {
        if (Processor.lacksFusedMultiplyAdd()) {
            return scalar(
                    8,
                    "This processor has no fused multiply-add, so integration will be very slow. The rows are the same.");
        }
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            return scalar(
                    8,
                    "Using the scalar integrator: same rows, but slower. For the vector one, start Java with --add-modules="
                            + VECTOR_MODULE + ".");
        }
        try {
            return new BackEnd(
                    load("VectorTapeArithmetic", TapeArithmetic.class),
                    load("VectorStepArithmetic", StepArithmetic.class),
                    load("VectorEventArithmetic", EventArithmetic.class),
                    Layout.LANES,
                    null);
        } catch (ReflectiveOperationException | LinkageError e) {
            return scalar(
                    8,
                    "Using the scalar integrator: same rows, but slower. The vector one cannot run here: "
                            + Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** By name, so that the rest of the kernel links without the vector module. */
    private static <T> T load(String name, Class<T> type) throws ReflectiveOperationException {
        return Class.forName(BackEnd.class.getPackageName() + "." + name)
                .asSubclass(type)
                .getDeclaredConstructor()
                .newInstance();
    }
}
