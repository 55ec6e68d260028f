package org.polhode.internal.bench;

import java.nio.file.Path;
import java.util.Map;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;

/** The workloads: the standard one, and one for each effect on its own. */
public enum Physics {
    RIGID(1, "10 rpm", ""),
    DAMPER(0.9, "10 rpm", "damper: {inertia: 0.02, damping: 0.02}"),
    ROTOR(0.9, "10 rpm", "rotor: {momentum: {uniform: [-0.5, 0.5]}}"),
    TORQUE(0.9, "10 rpm", "torque: {x: 0.002, y: -0.001, z: 0.005}"),
    ORBIT(0.9, "0.1 rpm", "orbit: {period: 100 min, target: normal}"),
    SLIDER(0.9, "10 rpm", "sliders: [{mass: 0.2, position: [0.4, 0, 0], axis: z, stiffness: 0.1, damping: 0.05}]"),
    TWO_TANKS(0.9, "10 rpm", """
            pendulums:
              - {mass: 0.2, pivot: [0.4, 0, 0.1], length: 0.1, direction: x, damping: 0.001}
              - {mass: 0.2, pivot: [-0.4, 0, 0.1], length: 0.1, direction: -x, damping: 0.001}
            """),
    TIME_CONSTANT(0.9, "10 rpm", "dissipation: {time_constant: 100 s}"),

    /** The example study, whatever the number of spins. */
    KICK_STAGE(0, "", "");

    /** With an effect the thinnest rods are left out, since a damper would not fit in them. */
    private final double reach;

    private final String rate;
    private final String effect;

    Physics(double reach, String rate, String effect) {
        this.reach = reach;
        this.rate = rate;
        this.effect = effect;
    }

    /** For the rigid body and 20 spins, this is datasets/studies/inertia-plane.yaml. Zero spins is the theory alone. */
    String yaml(long samples, int spins) {
        return "samples: " + samples + "\nseed: 42\n"
                + "body: {smelt: {kx: {uniform: [-" + reach + ", " + reach + "]}, ky: {uniform: [-" + reach + ", "
                + reach + "]}}" + (effect.contains("mass") ? ", mass: 10, moving_masses: excluded" : "") + "}\n"
                + "spin: {rate: " + rate + ", tilt: {uniform: [0 deg, 30 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}\n"
                + (spins == 0 ? "" : "duration: " + spins + " spins\n") + effect;
    }

    Study study(long samples, int spins) {
        if (this == KICK_STAGE) {
            return StudyFile.read(
                    Path.of("datasets/studies/kick-stage.yaml"),
                    Map.of("samples", Long.toString(samples)),
                    notice -> {});
        }
        return parse(yaml(samples, spins));
    }

    static Study parse(String yaml) {
        return StudyFile.parse(yaml, Path.of("workload.yaml"), Map.of(), notice -> {});
    }

    /** Without the period reduction, so that a rigid body covers its whole duration as Hipparchus does. */
    Settings likeForLike(Settings settings) {
        return this == RIGID ? settings.stepByStep() : settings;
    }

    /** A count of samples that suits the light workloads, cut down for those that cost ten or a hundred times as much. */
    int scaled(int samples) {
        return this == KICK_STAGE ? Math.max(4, samples / 10) : this == TWO_TANKS ? samples / 4 : samples;
    }
}
