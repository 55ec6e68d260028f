package org.polhode.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** What the virtual machine says of the processor. It needs no vector module. */
final class Processor {
    private Processor() {}

    static boolean lacksFusedMultiplyAdd() {
        return option("UseFMA").equals(Optional.of("false"));
    }

    static boolean hasWideVectors() {
        return option("MaxVectorSize")
                .map(bytes -> Integer.parseInt(bytes) >= 64)
                .orElse(true);
    }

    private static Optional<String> option(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(hotSpot -> hotSpot.getVMOption(name).getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return Optional.empty();
        }
    }
}
