package org.polhode.internal.report;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Column;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Scan;
import org.polhode.internal.effect.orbit.Orbit;
import org.polhode.internal.input.Place;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Spacecraft;

/**
 * Smelt's plane for any body, from its principal moments.
 *
 * @param boundaries which theory's lines belong on it: "spin" or "orbit"
 */
record InertiaPlane(Axis x, Axis y, String boundaries) {
    private static final List<String> NEEDED =
            List.of("axis_class", "i_min_kg_m2", "i_mid_kg_m2", "i_max_kg_m2", "ixx_kg_m2", "iyy_kg_m2", "izz_kg_m2");

    /** Empty if the body does not vary, its columns were not written, or theory draws no lines for this craft. */
    static Optional<InertiaPlane> of(Samples samples, Scan scan) {
        Study study = samples.study();
        Spacecraft nominal = new Spacecraft();
        new Sampler(study).build(Sampler.NOMINAL, nominal);
        String spinLines = study.dynamics().hasPolhode() ? "spin" : "";
        if (study.quantities().stream()
                .noneMatch(quantity -> quantity.varies() && quantity.key().matches("body\\.(?!mass|centre).*"))) {
            return Optional.empty();
        }
        Optional<InertiaPlane> plane = Optional.empty();
        if (NEEDED.stream().allMatch(samples::has)) {
            plane = Optional.of(ofPrincipalMoments(samples, scan, nominal, spinLines));
        } else if (samples.has("kx") && samples.has("ky") && nominal.spinAxis == 2) {
            plane = Optional.of(new InertiaPlane(
                    smelt(samples, scan, "kx", "kx", col("kx")),
                    smelt(samples, scan, "ky", "ky", col("ky")),
                    spinLines));
        }
        return plane.filter(found -> !found.boundaries.isEmpty());
    }

    private static InertiaPlane ofPrincipalMoments(Samples samples, Scan scan, Spacecraft nominal, String spinLines) {
        Dynamics dynamics = samples.study().dynamics();
        int s = nominal.spinAxis;
        int a = Triples.next(s);
        int b = Triples.previous(s);
        Column[] moments = principalMoments(s);
        if (dynamics.all(Orbit.class).stream().anyMatch(orbit -> orbit.target() == Orbit.Target.NADIR)
                && Math.abs(nominal.attitude.rows[2][s]) > Math.sqrt(0.5)) {
            int roll = Math.abs(nominal.attitude.rows[0][a]) > Math.abs(nominal.attitude.rows[0][b]) ? a : b;
            int pitch = a + b - roll;
            return new InertiaPlane(
                    smelt(
                            samples,
                            scan,
                            "k" + "xyz".charAt(roll),
                            "k₁ = (I pitch − I yaw) / I roll",
                            moments[pitch].minus(moments[s]).divide(moments[roll])),
                    smelt(
                            samples,
                            scan,
                            "k" + "xyz".charAt(s),
                            "k₃ = (I pitch − I roll) / I yaw",
                            moments[pitch].minus(moments[roll]).divide(moments[s])),
                    dynamics.newClosedForm().isEmpty() ? "" : "orbit");
        }
        return new InertiaPlane(
                parameter(samples, scan, moments, a, b, s), parameter(samples, scan, moments, b, a, s), spinLines);
    }

    private static Axis parameter(Samples samples, Scan scan, Column[] moments, int own, int other, int spin) {
        String title =
                "k%1$s = (I%3$s − I%2$s) / I%1$s".formatted("xyz".charAt(own), "xyz".charAt(other), "xyz".charAt(spin));
        return smelt(
                samples,
                scan,
                spin == 2 ? "k" + "xyz".charAt(own) : "",
                title,
                moments[spin].minus(moments[other]).divide(moments[own]));
    }

    /** Keeps the points of a grid over the same parameter. */
    private static Axis smelt(Samples samples, Scan scan, String column, String title, Column value) {
        return new Axis(
                title,
                scan.column(value),
                1,
                false,
                samples.has(column)
                        ? Axis.of(samples, scan, column, Place.of("the report")).spacing()
                        : 0);
    }

    /** By body axis: the class gives the spin axis its moment, and the other two keep the order of their own entries. */
    private static Column[] principalMoments(int spinAxis) {
        Column major = col("axis_class").equalTo("major");
        Column minor = col("axis_class").equalTo("minor");
        Column smaller = when(minor, col("i_mid_kg_m2")).otherwise(col("i_min_kg_m2"));
        Column larger = when(major, col("i_mid_kg_m2")).otherwise(col("i_max_kg_m2"));
        int a = Triples.next(spinAxis);
        int b = Triples.previous(spinAxis);
        Column ascending = col(NEEDED.get(4 + a)).leq(col(NEEDED.get(4 + b)));
        Column[] moments = new Column[3];
        moments[spinAxis] =
                when(major, col("i_max_kg_m2")).when(minor, col("i_min_kg_m2")).otherwise(col("i_mid_kg_m2"));
        moments[a] = when(ascending, smaller).otherwise(larger);
        moments[b] = when(ascending, larger).otherwise(smaller);
        return moments;
    }
}
