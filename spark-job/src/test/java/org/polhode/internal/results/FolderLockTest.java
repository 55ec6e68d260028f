package org.polhode.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Cli;
import org.polhode.Folders;
import org.polhode.ObjectStore;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.job.Spark;

class FolderLockTest {
    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ofSweepsThatStartTogetherOneGetsTheFolder(boolean afterAKill) throws Exception {
        Folder folder = new Spark(Map.of()).folder(work.toString());
        String dead;
        try (FolderLock lock = FolderLock.acquire(folder, notice -> {})) {
            assertThat(lock.isHeld()).isTrue();
            dead = Files.readString(work.resolve("_lock")).replaceFirst("process \\d+", "process 999999999");
        }
        if (afterAKill) {
            Files.writeString(work.resolve("_lock"), dead);
        }
        CyclicBarrier start = new CyclicBarrier(8);
        ExecutorService threads = Executors.newCachedThreadPool();
        List<FolderLock> held = new ArrayList<>();
        for (Future<Optional<FolderLock>> result :
                threads.invokeAll(Collections.<Callable<Optional<FolderLock>>>nCopies(8, () -> {
                    start.await();
                    try {
                        return Optional.of(FolderLock.acquire(folder, notice -> {}));
                    } catch (BadInput inUse) {
                        return Optional.empty();
                    }
                }))) {
            result.get().ifPresent(held::add);
        }
        threads.shutdown();
        assertThat(held).hasSize(1);
        held.get(0).close();
        assertThat(Folders.names(work)).isEmpty();
    }

    @Test
    void aSweepThatLosesItsLockStopsAndTouchesNothingMore() {
        String thief = "process 1 on elsewhere since then\n7\n";
        ObjectStore.FAULT.set(name -> {
            if (name.startsWith(".part-00001")) {
                assertThatCode(() -> Files.writeString(work.resolve("_lock"), thief))
                        .doesNotThrowAnyException();
            }
            return null;
        });
        try {
            Cli result = Cli.run(
                    "sweep",
                    Cli.example("spin-up"),
                    "--samples",
                    60_000,
                    "--out",
                    "objects://bucket" + work,
                    "--conf",
                    ObjectStore.CONF,
                    "--master",
                    "local[1]");
            assertThat(result.code()).isEqualTo(1);
            assertThat(result.err()).contains("lost its lock");
        } finally {
            ObjectStore.FAULT.set(name -> null);
        }
        assertThat(Folders.names(work)).containsExactly("_lock", "_manifest.json", "part-00000.parquet");
        assertThat(work.resolve("_lock")).hasContent(thief);
    }
}
