package org.polhode.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.polhode.internal.effect.dissipation.AveragedMotion;
import org.polhode.internal.equation.Real;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.kernel.Trajectory;
import org.polhode.internal.model.Angles;
import org.polhode.internal.model.Model;
import org.polhode.internal.study.Study;

/** The largest size of a few outputs in each slice of time, which shows a fast motion over a long run without aliasing. */
public final class Envelope {
    public static final int SLICES = 240;

    /** Where each integrator's step is looked at. A step is a fraction of a period, so this comes within about 1% of a peak. */
    private static final int LOOKS_PER_STEP = 4;

    private static final double TOLERANCE = 1e-11;

    private final Study study;
    private final Model model;
    private final Map<String, Real> outputs = new LinkedHashMap<>();

    /**
     * One case's.
     *
     * @param peaks by output, with NaN where the case has none
     * @param reached how far it was followed, in seconds
     */
    public record Path(Map<String, double[]> peaks, double reached, int steps) {}

    /** The names are those of a trace's columns. Any that the study does not have are left out. */
    public Envelope(Study study, Collection<String> names) {
        this.study = study;
        this.model = study.dynamics().newModel();
        Angles angles = new Angles(model);
        for (String name : names) {
            Real output = switch (name) {
                case "nutation_deg" -> angles.nutationDeg();
                case "pointing_deg" -> study.dynamics().hasOutsideTorque() ? angles.pointingDeg() : null;
                default -> model.traced().get(name);
            };
            if (output != null) {
                outputs.put(name, output);
            }
        }
    }

    public Set<String> names() {
        return outputs.keySet();
    }

    /** NaN for an unphysical case. */
    public double durationOf(long id) {
        Case subject = new Case(study, id);
        return subject.fault == null ? subject.craft.duration : Double.NaN;
    }

    /** Follows a case up to a time, unless its duration or the steps run out first. */
    public Path follow(long id, double until, int mostSteps) {
        Case subject = new Case(study, id);
        Map<String, double[]> peaks = new LinkedHashMap<>();
        names().forEach(name -> peaks.put(
                name, DoubleStream.generate(() -> Double.NaN).limit(SLICES).toArray()));
        double end = subject.fault == null ? Math.min(until, subject.craft.duration) : 0;
        double time = 0;
        int steps = 0;
        Optional<AveragedMotion> averaged = subject.averaged();
        if (averaged.isPresent()) {
            for (double[] values : peaks.values()) {
                Arrays.setAll(
                        values,
                        slice -> until * slice / SLICES < end
                                ? averaged.get().nutationDegAt(until * slice / SLICES)
                                : Double.NaN);
            }
            return new Path(peaks, end, 0);
        }
        if (end > 0) {
            Trajectory trajectory = new Trajectory(
                    model.newRequest(),
                    List.copyOf(outputs.values()),
                    subject.craft,
                    Settings.standard(Study.MOST_ROWS).withTolerance(TOLERANCE));
            try {
                for (; time < end && steps < mostSteps; steps++) {
                    double stepEnd = Math.min(trajectory.stepEndSeconds(), end);
                    int looks = (int) Math.max(LOOKS_PER_STEP, 2 * SLICES * (stepEnd - time) / until);
                    for (int look = 0; look < looks; look++) {
                        double at = time + (stepEnd - time) * look / looks;
                        record(trajectory.at(at), Math.min((int) (at / until * SLICES), SLICES - 1), peaks);
                    }
                    time = Math.nextUp(stepEnd);
                    trajectory.at(time);
                }
            } catch (Trajectory.Stopped e) {
                return new Path(peaks, time, steps);
            }
        }
        return new Path(peaks, Math.min(time, end), steps);
    }

    private void record(Lane lane, int slice, Map<String, double[]> peaks) {
        peaks.forEach((name, values) -> {
            double value = Math.abs(lane.value(requireNonNull(outputs.get(name))));
            values[slice] = Double.isNaN(values[slice]) || value > values[slice] ? value : values[slice];
        });
    }
}
