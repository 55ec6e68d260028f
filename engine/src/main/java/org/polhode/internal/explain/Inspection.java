package org.polhode.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Inertia;
import org.polhode.body.MassProperties;
import org.polhode.body.MovingFrame;
import org.polhode.body.PrincipalAxes;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.Trajectory;
import org.polhode.internal.math.Triples;
import org.polhode.internal.stability.Mode;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Spacecraft;

/** A case's row, and the figures that only one case has room for, as one flat map that is ready for JSON. */
public final class Inspection {
    private final Case subject;
    private final Map<String, @Nullable Object> values;
    private final List<Standing> standings;

    /** Where each result is kept, which differs from its name if a case table's column has that. */
    private final Map<String, String> keys = new HashMap<>();

    public Inspection(Case subject) {
        this.subject = subject;
        this.values = Sweeper.row(subject.study, subject.id);
        this.standings = Standing.of(subject.study, values);
        Columns.available(subject.study).forEach(column -> keys.put(Columns.resultName(column), column.name()));
        Stream.of(
                        "mass_kg",
                        "centre_of_mass_m",
                        "principal_axes",
                        "principal_axes_angles_deg",
                        "relative_spin_rate_rad_s",
                        "body_cone_deg",
                        "space_cone_deg",
                        "holding_torque_n_m",
                        "nutation_time_constant_s",
                        "modes")
                .forEach(key -> values.putIfAbsent(key, null));
        if (subject.fault == null) {
            addMassProperties();
            addMotion();
            addModes();
        }
        if (!standings.isEmpty()) {
            values.put(
                    keys.containsKey("requirements") ? "result_requirements" : "requirements",
                    standings.stream()
                            .map(standing -> new TreeMap<>(Map.of(
                                    "name", standing.requirement().name(), "standing", Words.label(standing.result()))))
                            .toList());
        }
    }

    /** Against the study's requirements, the worst first. */
    public List<Standing> standings() {
        return standings;
    }

    private void addMassProperties() {
        if (!Double.isNaN(subject.craft.locked.mass)) {
            put("mass_kg", subject.craft.locked.mass);
            put("centre_of_mass_m", new Vector3D(subject.craft.locked.centre));
        }
        putAxes("", subject.inertia().principalAxes());
        put(
                "holding_torque_n_m",
                subject.inertia()
                        .bearingTorque(subject.spinAxis(), subject.rate().dotProduct(subject.spinAxis()), 0));
    }

    /** A rigid body's one mode is in its row already. */
    private void addModes() {
        if (subject.dynamics().hasOrbit() || subject.dynamics().judged().size() == 1 || !has("stability")) {
            return;
        }
        List<Map<String, @Nullable Object>> modes = new ArrayList<>();
        for (Mode mode : Mode.of(subject.dynamics(), subject.craft, subject.axis())) {
            Map<String, @Nullable Object> entry = new LinkedHashMap<>();
            entry.put("frequency_rad_s", mode.frequency() + 0.0);
            entry.put("growth_rate_per_s", mode.growthRate() + 0.0);
            entry.put("time_constant_s", mode.growthRate() == 0 ? null : 1 / Math.abs(mode.growthRate()));
            entry.put("part", mode.part().map(part -> part.origin().path()).orElse("hub"));
            modes.add(entry);
        }
        // A case table's column of this name keeps it.
        String key = keys.containsKey("modes") ? "result_modes" : "modes";
        values.put(key, modes);
        keys.put("modes", key);
    }

    private void addMotion() {

        if (!subject.dynamics().hasPolhode() || subject.rate().getNormInf() == 0) {
            return;
        }
        subject.rigidMotion().relativeSpinRate().ifPresent(rate -> put("relative_spin_rate_rad_s", rate));
        subject.symmetryAxis().ifPresent(axis -> {
            double toRate = Triples.degreesFromLine(subject.craft.rateInBody, axis.toArray());
            double toMomentum = Triples.degreesFromLine(
                    subject.inBody(subject.craft.momentum).toArray(), axis.toArray());
            put("body_cone_deg", toRate);
            put("space_cone_deg", Math.abs(toMomentum - toRate));
        });
    }

    /** Adds the inertia about a point of the body, and that point's acceleration at the start, apart from any orbit's. */
    public void addPoint(Vector3D point, Place place) {
        subject.requirePhysical();
        Spacecraft craft = subject.craft;
        if (Double.isNaN(craft.locked.mass)) {
            throw place.error(
                    "the inertia about another point depends on the body's mass, and the study does not give it."
                            + " Add it under body, such as \"mass: 500 kg\".");
        }
        if (!Double.isFinite(4 * craft.locked.mass * point.getNormSq())) {
            throw place.error("this point is too far away for its inertia to fit in a double. Check its coordinates.");
        }
        Vector3D centre = new Vector3D(craft.locked.centre);
        Inertia about = new MassProperties(craft.locked.mass, centre, subject.inertia()).inertiaAbout(point);
        put("about_m", point);
        values.put(
                "about_inertia_kg_m2",
                Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                        .map(about::momentum)
                        .map(Inspection::list)
                        .toList());
        values.put("about_principal_moments_kg_m2", about.principalAxes().moments());
        putAxes("about_", about.principalAxes());
        Spacecraft moving = new Case(subject.study, subject.id).craft;
        moving.duration = 1;
        Vector3D angularAcceleration =
                new Motion(subject.dynamics(), moving, Trajectory.settings(1)).angularAcceleration();
        put(
                "about_acceleration_m_s2",
                new MovingFrame(Vector3D.ZERO, subject.rate(), angularAcceleration)
                        .accelerationOf(point.subtract(centre)));
    }

    private void putAxes(String prefix, PrincipalAxes principal) {
        values.put(
                prefix + "principal_axes",
                principal.axes().stream().map(Inspection::list).toList());
        values.put(
                prefix + "principal_axes_angles_deg",
                IntStream.range(0, 3)
                        .mapToObj(i -> principal.directionAngles(i).stream()
                                .map(Math::toDegrees)
                                .toList())
                        .toList());
    }

    private void put(String key, double value) {
        values.put(key, Double.isFinite(value) ? value + 0.0 : null);
    }

    private void put(String key, Vector3D vector) {
        values.put(key, vector.isNaN() || vector.isInfinite() ? null : list(vector));
    }

    private static List<Double> list(Vector3D vector) {
        return List.of(vector.getX() + 0.0, vector.getY() + 0.0, vector.getZ() + 0.0);
    }

    public Map<String, @Nullable Object> values() {
        return Collections.unmodifiableMap(values);
    }

    public Case subject() {
        return subject;
    }

    @Nullable
    Object get(String name) {
        return values.get(keys.getOrDefault(name, name));
    }

    /** NaN where it does not apply. */
    public double number(String key) {
        return get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean has(String key) {
        return get(key) != null;
    }

    /** Empty where it does not apply. */
    public String label(String key) {
        return Objects.toString(get(key), "");
    }

    List<?> list(String key) {
        return get(key) instanceof List<?> list ? list : List.of();
    }
}
