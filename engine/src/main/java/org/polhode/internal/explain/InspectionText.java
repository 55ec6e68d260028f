package org.polhode.internal.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;

/** An inspection laid out for a terminal: the verdict, then the figures that apply, under headings. */
public final class InspectionText {
    private static final int WIDTH = 100;

    private final Inspection figures;
    private final List<String> lines = new ArrayList<>();
    private String pendingHeading = "";

    private InspectionText(Inspection figures) {
        this.figures = figures;
    }

    public static List<String> of(Inspection figures) {
        InspectionText text = new InspectionText(figures);
        text.lines.addAll(List.of(figures.subject().title(), ""));
        Verdict.of(figures).forEach(sentence -> text.lines.add(WordUtils.wrap(sentence, WIDTH, "\n", false)));
        text.inputs();
        text.body();
        text.spin();
        text.modes();
        text.simulation();
        text.point();
        return text.lines;
    }

    private void inputs() {
        pendingHeading = "Inputs";
        figure("moments xx, yy, zz", "kg m²", "ixx_kg_m2", "iyy_kg_m2", "izz_kg_m2");
        figure("tensor entries xy, xz, yz", "kg m²", "ixy_kg_m2", "ixz_kg_m2", "iyz_kg_m2");
        figure("rate x, y, z", "rad/s", "wx_rad_s", "wy_rad_s", "wz_rad_s");
        Columns.available(figures.subject().study).stream()
                .filter(column -> !column.isFixed()
                        && column.group() != Column.Group.SIMULATED
                        && figures.values().get(column.name()) != null)
                .forEach(column -> line(
                        Words.printable(column.name()), show(figures.values().get(column.name()))));
    }

    private void body() {
        pendingHeading = "Body";
        figure("mass", "kg", "mass_kg");
        figure("centre of mass", "m", "centre_of_mass_m");
        if (figures.has("principal_axes")) {
            axes(
                    "",
                    Stream.of("i_min_kg_m2", "i_mid_kg_m2", "i_max_kg_m2")
                            .map(figures::number)
                            .toList());
        }
        figure("axis class", "", "axis_class");
        figure("  after a burn", "", "axis_class_burnout");
        figure("inertia ratio", "", "inertia_ratio");
        figure("inertia margin", "", "inertia_margin");
        figure("wobble", "deg", "wobble_deg");
        figure("holding torque x, y, z", "N m", "holding_torque_n_m");
    }

    private void spin() {
        pendingHeading = "Motion";
        figure("stability", "", "stability");
        figure("growth rate", "1/s", "growth_rate_per_s");
        figure("nutation time constant", "s", "nutation_time_constant_s");
        frequency("nutation frequency in the body", "body_nutation_frequency_rad_s");
        frequency("libration frequency", "libration_frequency_rad_s");
        figure("energy", "J", "energy_j");
        figure("momentum", "N m s", "momentum_n_m_s");
        figure("nutation angle", "deg", "nutation_deg");
        if (figures.number("wobble_deg") > 0) {
            figure("  to the principal axis", "deg", "principal_nutation_deg");
        }
        figure("nutation (polhode) period", "s", "polhode_period_s");
        figure("precession", "", "precession");
        frequency("precession rate", "precession_rate_rad_s");
        frequency("relative spin rate", "relative_spin_rate_rad_s");
        figure("body cone", "deg", "body_cone_deg");
        figure("space cone", "deg", "space_cone_deg");
    }

    private void modes() {
        pendingHeading = "Modes of small motion, in body axes";
        for (Object entry : figures.list("modes")) {
            Map<?, ?> mode = (Map<?, ?>) entry;
            double frequency = (Double) requireNonNull(mode.get("frequency_rad_s"));
            double growth = (Double) requireNonNull(mode.get("growth_rate_per_s"));
            String change = growth == 0
                    ? "is not damped"
                    : (growth > 0 ? "grows" : "decays") + " with a time constant of "
                            + Words.figure(1 / Math.abs(growth), 4) + " s";
            line(
                    frequency == 0
                            ? "no oscillation"
                            : Words.figure(frequency, 4) + " rad/s (once in " + Words.duration(2 * Math.PI / frequency)
                                    + ")",
                    change + "; mostly " + mode.get("part"));
        }
    }

    private void simulation() {
        pendingHeading = "Simulation";
        figure("outcome", "", "outcome");
        figure("largest nutation angle", "deg", "nutation_max_deg");
        figure("largest pointing angle", "deg", "pointing_max_deg");
        figure("final nutation angle", "deg", "nutation_final_deg");
        figure("final pointing angle", "deg", "pointing_final_deg");
        figure("turn of the momentum", "deg", "momentum_pointing_deg");
        figure("settling time", "s", "settling_time_s");
        figure("departure time", "s", "departure_time_s");
        figure("tumble time", "s", "tumble_time_s");
        figure("final rate x, y, z", "rad/s", "wx_final_rad_s", "wy_final_rad_s", "wz_final_rad_s");
        figure("final precession", "", "precession_final");
        figure("final axis", "", "axis_final");
        figure("energy change", "", "energy_change");
        figure("momentum error", "", "momentum_error");
        Columns.available(figures.subject().study).stream()
                .filter(column -> !column.isFixed() && column.group() == Column.Group.SIMULATED)
                .forEach(column -> figure(column.name(), "", Columns.resultName(column)));
    }

    private void point() {
        if (!figures.has("about_m")) {
            return;
        }
        pendingHeading = "About the point " + show(figures.list("about_m")) + " m";
        for (int row = 0; row < 3; row++) {
            line(
                    "inertia tensor, row " + "xyz".charAt(row),
                    show(figures.list("about_inertia_kg_m2").get(row)) + " kg m²");
        }
        axes("about_", figures.list("about_principal_moments_kg_m2"));
        figure("acceleration x, y, z", "m/s²", "about_acceleration_m_s2");
    }

    private void axes(String prefix, List<?> moments) {
        List<String> names = List.of("minor", "intermediate", "major");
        for (int i = 0; i < 3; i++) {
            line(names.get(i) + " moment", show(moments.get(i)) + " kg m²");
            line(
                    "  direction cosines",
                    show(((List<?>) figures.list(prefix + "principal_axes").get(i))
                            .stream()
                                    .map(cosine -> Math.rint((Double) cosine * 1e12) / 1e12)
                                    .toList()));
            line(
                    "  angles to x, y, z",
                    show(figures.list(prefix + "principal_axes_angles_deg").get(i)) + " deg");
        }
    }

    private void frequency(String title, String key) {
        double rate = Math.abs(figures.number(key));
        figure(title, "rad/s" + (rate > 0 ? " (once in " + Words.duration(2 * Math.PI / rate) + ")" : ""), key);
    }

    private void figure(String title, String unit, String... keys) {
        if (Arrays.stream(keys).allMatch(figures::has)) {
            line(title, show(Arrays.stream(keys).map(figures::get).toList()) + " " + unit);
        }
    }

    private void line(String title, String text) {
        if (!pendingHeading.isEmpty()) {
            lines.addAll(List.of("", pendingHeading));
            pendingHeading = "";
        }
        lines.add(String.format(Locale.ROOT, "  %-31s %s", title, text).stripTrailing());
    }

    private static String show(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(InspectionText::show).collect(joining(", "));
        }
        return value instanceof Double number ? Words.figure(number) : Words.printable(String.valueOf(value));
    }
}
