package org.polhode.internal.bench;

import java.nio.file.Path;
import java.util.Map;
import org.polhode.internal.bench.Stopwatch.Work;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;

/** What a coarser accuracy, averaging and the kernel's shortcuts save, on whole rows in memory with every column. */
final class ShortcutSections {
    private static final int ROUNDS = 7;

    private static final String COAST = """
            samples: 4096
            body: {smelt: {kx: {uniform: [-0.9, 0.9]}, ky: {uniform: [-0.9, 0.9]}}}
            spin: {rate: 5 rpm, tilt: {uniform: [0 deg, 30 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}
            dissipation: {time_constant: 10 d}
            settled: 1 deg
            """;

    private ShortcutSections() {}

    static void run() {
        Report.heading("Shortcuts, in µs a row", "first", "second", "first", "second", "ratio", "bytes");
        String damped = Physics.DAMPER.yaml(4096, Contest.SPINS);
        Stopwatch.microseconds(40, rows(parse(damped), 4096));
        compare(
                "damper, default accuracy",
                rows(parse(damped), 4096),
                "accuracy 1e-8",
                rows(parse(damped + "\naccuracy: 1e-8"), 4096));
        compare(
                "damper, default accuracy",
                rows(parse(damped), 4096),
                "accuracy 1e-6",
                rows(parse(damped + "\naccuracy: 1e-6"), 4096));
        compare("averaged, ten years", averaged("3653 d"), "one day", averaged("1 d"));
        compare(
                "30 days at 5 rpm, integrated",
                rows(parse(COAST + "duration: 30 d"), 32),
                "averaged",
                averaged("30 d"));

        // The spin takes 6 s, and the sphere's inertia is 0.02.
        Study stiff = parse(damped.replace("damping: 0.02", "damping: 3.3334"));
        compare("relaxation in 1/1,000 of a spin", rows(stiff, 1024), "the ordinary damper", rows(parse(damped), 4096));
        compare("the same, in plain steps", plain(stiff, 512), "the ordinary damper", rows(parse(damped), 4096));
        compare(
                "relaxation in 1/500 of a spin",
                rows(parse(damped.replace("damping: 0.02", "damping: 1.6667")), 1024),
                "the ordinary damper",
                rows(parse(damped), 4096));
        compare(
                "relaxation in 1/1,000,000 of a spin",
                rows(parse(damped.replace("damping: 0.02", "damping: 3333.4")), 1024),
                "the ordinary damper",
                rows(parse(damped), 4096));

        Study settling = parse(COAST.replace("10 d", "2 min") + "duration: 1 d");
        compare(
                "a day, time constant 2 min, in plain steps",
                plain(settling, 64),
                "ended once settled",
                rows(settling, 256));
        Study kick = Physics.KICK_STAGE.study(64, 0);
        compare("kick stage, in plain steps", plain(kick, 64), "with its coast's own equations", rows(kick, 64));
    }

    private static void compare(String firstName, Work first, String secondName, Work second) {
        double[] times = Stopwatch.microseconds(ROUNDS, first, second);
        Report.row(
                firstName,
                secondName,
                times[0],
                times[1],
                times[0] / times[1],
                Stopwatch.bytesPerSample(first) + Stopwatch.bytesPerSample(second));
    }

    private static Work averaged(String duration) {
        return rows(parse(COAST + "method: averaged\nduration: " + duration), 4096);
    }

    private static Work plain(Study study, int count) {
        return rows(study, study.numerics().settings().stepByStep(), count);
    }

    private static Work rows(Study study, int count) {
        return rows(study, study.numerics().settings(), count);
    }

    private static Work rows(Study study, Settings settings, int count) {
        Sweeper sweeper = new Sweeper(study, Columns.selected(study), BackEnd.fastest(), count, settings);
        return new Work(count, rows -> sweeper.sweep(0, rows));
    }

    private static Study parse(String yaml) {
        return StudyFile.parse(yaml, Path.of("workload.yaml"), Map.of(), notice -> {});
    }
}
