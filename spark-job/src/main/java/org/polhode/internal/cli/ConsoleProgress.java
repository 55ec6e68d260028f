package org.polhode.internal.cli;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Progress;

/** A progress bar with rate and time left: redrawn in place on a terminal, and a line now and then in a log. */
final class ConsoleProgress implements Progress {
    private static final int WIDTH = 79;
    private static final int TERMINAL_MILLIS = 250;
    private static final int LOG_MILLIS = 10_000;

    private final Console console;
    private @Nullable ProgressBar bar;
    private String drawn = "";

    ConsoleProgress(Console console) {
        this.console = console;
    }

    @Override
    public void notice(String line) {
        console.warn(line);
    }

    @Override
    public void begin(long rowsDone, long rows) {
        if (rowsDone == rows) {
            return;
        }
        if (rowsDone > 0) {
            console.warn(
                    "Resuming: " + Words.count(rowsDone) + " of " + Words.count(rows, "row") + " are already there.");
        }
        long unit = rows < 100_000 ? 1 : rows < 1_000_000_000 ? 1000 : 1_000_000;
        bar = new ProgressBarBuilder()
                .setTaskName("Rows")
                .setStyle(ProgressBarStyle.ASCII)
                .setInitialMax(rows)
                .startsFrom(rowsDone, Duration.ZERO)
                .setUnit(unit == 1 ? "" : unit == 1000 ? "k" : "M", unit)
                .showSpeed(new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT)))
                .setUpdateIntervalMillis(console.isTerminal() ? TERMINAL_MILLIS : LOG_MILLIS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
    }

    private synchronized void draw(String line) {
        // The library draws the last state twice.
        if (line.equals(drawn)) {
            return;
        }
        drawn = line;
        console.err().print(console.isTerminal() ? "\r" + line : line + "\n");
        console.err().flush();
    }

    @Override
    public void update(long rowsDone) {
        if (bar != null) {
            bar.stepTo(Math.min(rowsDone, bar.getMax()));
        }
    }

    @Override
    public void end() {
        if (bar != null) {
            bar.close();
            if (console.isTerminal()) {
                console.warn("");
            }
        }
    }
}
