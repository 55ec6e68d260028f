package org.polhode.internal.bench;

import static org.polhode.internal.bench.Physics.parse;
import static org.polhode.internal.bench.SweepSections.inMemory;

import org.polhode.internal.bench.Stopwatch.Work;
import org.polhode.internal.study.Study;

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
        Stopwatch.microseconds(40, inMemory(parse(damped), 4096));
        compare(
                "damper, default accuracy",
                inMemory(parse(damped), 4096),
                "accuracy 1e-8",
                inMemory(parse(damped + "\naccuracy: 1e-8"), 4096));
        compare(
                "damper, default accuracy",
                inMemory(parse(damped), 4096),
                "accuracy 1e-6",
                inMemory(parse(damped + "\naccuracy: 1e-6"), 4096));
        compare("averaged, ten years", averaged("3653 d"), "one day", averaged("1 d"));
        compare(
                "30 days at 5 rpm, integrated",
                inMemory(parse(COAST + "duration: 30 d"), 32),
                "averaged",
                averaged("30 d"));

        // The spin takes 6 s, and the sphere's inertia is 0.02.
        Study stiff = parse(damped.replace("damping: 0.02", "damping: 3.3334"));
        compare(
                "relaxation in 1/1,000 of a spin",
                inMemory(stiff, 1024),
                "the ordinary damper",
                inMemory(parse(damped), 4096));
        compare("the same, in plain steps", plain(stiff, 512), "the ordinary damper", inMemory(parse(damped), 4096));
        compare(
                "relaxation in 1/500 of a spin",
                inMemory(parse(damped.replace("damping: 0.02", "damping: 1.6667")), 1024),
                "the ordinary damper",
                inMemory(parse(damped), 4096));
        compare(
                "relaxation in 1/1,000,000 of a spin",
                inMemory(parse(damped.replace("damping: 0.02", "damping: 3333.4")), 1024),
                "the ordinary damper",
                inMemory(parse(damped), 4096));

        Study settling = parse(COAST.replace("10 d", "2 min") + "duration: 1 d");
        compare(
                "a day, time constant 2 min, in plain steps",
                plain(settling, 64),
                "ended once settled",
                inMemory(settling, 256));
        Study kick = Physics.KICK_STAGE.study(64, 0);
        compare("kick stage, in plain steps", plain(kick, 64), "with its coast's own equations", inMemory(kick, 64));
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
        return inMemory(parse(COAST + "method: averaged\nduration: " + duration), 4096);
    }

    private static Work plain(Study study, int count) {
        return inMemory(study, count, study.numerics().settings().stepByStep());
    }
}
