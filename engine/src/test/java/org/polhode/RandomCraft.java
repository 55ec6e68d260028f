package org.polhode;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded studies with a full tensor and a random mix of parts. Numbers are written out, so each has one row. */
public final class RandomCraft {
    private final SplittableRandom random;
    private final Map<String, List<String>> lists = new LinkedHashMap<>();
    private final StringBuilder rest = new StringBuilder();
    private final double dampingScale;

    /** Every damping is multiplied by the scale. */
    public RandomCraft(long seed, double dampingScale) {
        this.random = new SplittableRandom(seed);
        this.dampingScale = dampingScale;
    }

    public RandomCraft withMovingMasses() {
        for (int i = random.nextInt(3); i > 0; i--) {
            add(
                    "sliders",
                    "{mass: %s, position: %s, axis: %s, stiffness: %s, damping: %s}",
                    in(0.5, 3),
                    vector(0.8),
                    vector(1),
                    in(10, 40),
                    damping(2));
        }
        for (int i = random.nextInt(lists.isEmpty() ? 1 : 0, 3); i > 0; i--) {
            add(
                    "pendulums",
                    "{mass: %s, pivot: %s, length: %s, direction: %s, stiffness: %s, damping: %s}",
                    in(1, 5),
                    vector(0.8),
                    in(0.3, 0.6),
                    vector(1),
                    in(8, 20),
                    damping(1));
        }
        return this;
    }

    /** Nothing drives them, so they add no energy. */
    public RandomCraft withFreeParts() {
        add(
                "wheels",
                "{name: free, axis: %s, inertia: %s, speed: %s rad/s, damping: %s}",
                vector(1),
                in(0.5, 3),
                in(-4, 4),
                damping(1));
        for (int i = random.nextInt(3); i > 0; i--) {
            add(
                    "dampers",
                    "{inertia: %s, damping: %s%s}",
                    in(1, 4),
                    damping(2),
                    random.nextBoolean() ? ", wheel: free" : "");
        }
        if (dampingScale > 0 && random.nextBoolean()) {
            rest.append("dissipation: {time_constant: ").append(in(20, 100)).append("}\n");
        }
        return this;
    }

    public RandomCraft withDrivenWheels() {
        double step = in(2, 4);
        add(
                "wheels",
                "{axis: %s, momentum: {schedule: [[1, %s], [%s, 5], [%s, %s], [9, -3]]}}",
                vector(1),
                in(-5, 5),
                step,
                step,
                in(-5, 5));
        add(
                "wheels",
                "{axis: %s, inertia: 1, torque: {schedule: [[0.5, 0], [0.5, %s], [%s, -1]]}}",
                vector(1),
                in(-2, 2),
                in(3, 20));
        return this;
    }

    public RandomCraft withOutsideTorques() {
        add(
                "torques",
                "{x: %s, y: -2 * wy + 0.01 * hz * c21, from: %s, until: 2, every: 3, count: 3}",
                in(-3, 3),
                in(0, 1));
        if (random.nextBoolean()) {
            rest.append("orbit: {period: 6000 s, eccentricity: 0.02, target: nadir}\n");
        }
        return this;
    }

    /** Two that drain, listed in either order, and one that does not and may overlap them. */
    public RandomCraft withBurns() {
        String motor =
                "position: [%s, %s, -1], direction: [%s, 0.1, 1], misalignment: 0.5 deg, azimuth: %s deg, nozzle_radius: 0.3, jet_damping: %s";
        String burnout = "burnout: {mass: %s, inertia: {ixx: %s, iyy: %s, izz: %s, ixz: 0.5, products: tensor}%s}";
        List<String> burns = new ArrayList<>(List.of(
                "{from: " + in(0, 1) + ", duration: 3, thrust: " + in(50, 200) + ", %s, "
                        + format(burnout, 250, in(85, 95), in(85, 95), in(95, 125), ", centre_of_mass: " + vector(0.1))
                        + "}",
                "{from: " + in(4, 5) + ", thrust: {schedule: [[0, 20], [1, 150], [1, 90], [" + in(2, 4) + ", 0]]}, %s, "
                        + format(burnout, 180, in(70, 80), in(70, 80), in(65, 100), "") + "}",
                "{from: " + in(0, 8) + ", duration: 1.5, thrust: 30, %s}"));
        Collections.shuffle(burns, new Random(random.nextLong()));
        for (String burn : burns) {
            String jet = List.of("transverse", "full", "none").get(random.nextInt(3));
            add("burns", burn, format(motor, in(-0.02, 0.02), in(-0.02, 0.02), in(-0.1, 0.1), in(0, 360), jet));
        }
        return this;
    }

    public String yaml(double duration) {
        String body = format(
                "body: {mass: 300, centre_of_mass: %s, moving_masses: %s, inertia: {ixx: %s, iyy: %s, izz: %s, ixy: %s, ixz: %s, iyz: %s, products: tensor}}\n",
                vector(0.1),
                random.nextBoolean() ? "included" : "excluded",
                in(100, 140),
                in(100, 140),
                in(100, 150),
                in(-4, 4),
                in(-4, 4),
                in(-4, 4));
        return body
                + format(
                        "spin: {rate: %s rad/s, tilt: %s deg, azimuth: %s deg}\nduration: %s\nsettled: 15 deg\n",
                        in(0.5, 2), in(0, 40), in(0, 360), duration)
                + lists.entrySet().stream()
                        .map(list -> list.getKey() + ": " + list.getValue() + "\n")
                        .collect(joining())
                + rest;
    }

    private void add(String list, String item, Object... values) {
        lists.computeIfAbsent(list, any -> new ArrayList<>()).add(format(item, values));
    }

    private static String format(String text, Object... values) {
        return String.format(Locale.ROOT, text, values);
    }

    private double in(double low, double high) {
        return random.nextDouble(low, high);
    }

    private double damping(double most) {
        return dampingScale * in(most / 10, most);
    }

    private List<Double> vector(double reach) {
        return List.of(in(-reach, reach), in(-reach, reach), in(-reach, reach));
    }
}
