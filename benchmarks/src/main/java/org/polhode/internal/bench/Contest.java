package org.polhode.internal.bench;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Integrator;
import org.polhode.internal.kernel.Request;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Model;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceIntegrator;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Spacecraft;

/** One workload's bare integration to its end time, by the kernel and by Hipparchus. Both draw their own samples. */
final class Contest {
    static final int SPINS = 20;
    /** Equal accuracy: the 99th percentile of the final rate's error, over the initial rate, is at most this. */
    static final double ACCURACY = 1e-9;

    private static final double REFERENCE_TOLERANCE = 1e-18;

    private final Study study;
    private final Sampler sampler;
    private final Spacecraft craft = new Spacecraft();
    private final int samplesForError;
    private final double[][] finalRates;
    private final double[][] reference;
    private long steps;

    Contest(Physics physics) {
        study = physics.study(Study.MOST_ROWS, SPINS);
        sampler = new Sampler(study);
        samplesForError = physics.scaled(1000);
        finalRates = new double[samplesForError][3];
        kernel(BackEnd.fastest(), REFERENCE_TOLERANCE).accept(samplesForError);
        reference = Arrays.stream(finalRates).map(double[]::clone).toArray(double[][]::new);
    }

    /** Integrates as many samples as it is given. */
    IntConsumer kernel(BackEnd backEnd, double tolerance) {
        return kernel(
                backEnd,
                Settings.standard(Settings.DEFAULT_STEP_LIMIT)
                        .withTolerance(tolerance)
                        .stepByStep());
    }

    IntConsumer kernel(BackEnd backEnd, Settings settings) {
        Model model = study.dynamics().newModel();
        Request request = model.newRequest();
        Vec rate = request.atEnd(model.hub.rate());
        Integrator integrator = new Integrator(backEnd, request, settings, lane -> {
            lane.read(rate, finalRates[lane.tag() % samplesForError]);
            steps += lane.steps();
        });
        return samples -> {
            steps = 0;
            for (int id = 0; id < samples; id++) {
                sampler.build(id, integrator.vacantLane().craft);
                integrator.launch(id);
            }
            integrator.drain();
        };
    }

    IntConsumer hipparchus(double tolerance) {
        return samples -> {
            for (int id = 0; id < samples; id++) {
                sampler.build(id, craft);
                finalRates[id % samplesForError] = new ReferenceIntegrator(
                                study.dynamics()
                                        .newReference(craft, ReferenceCraft.Scope.MOTION)
                                        .orElseThrow(),
                                tolerance)
                        .finalRate();
            }
        };
    }

    /** How many steps the kernel's last run took in all. */
    long steps() {
        return steps;
    }

    double error(IntConsumer integrator) {
        integrator.accept(samplesForError);
        double[] errors = new double[samplesForError];
        for (int id = 0; id < errors.length; id++) {
            sampler.build(id, craft);
            errors[id] =
                    new Vector3D(finalRates[id]).distance(new Vector3D(reference[id])) / Triples.length(craft.rate);
        }
        Arrays.sort(errors);
        return errors[errors.length * 99 / 100 - 1];
    }

    /** The loosest power of ten that is accurate enough. */
    double loosestTolerance(DoubleFunction<IntConsumer> integrator) {
        return IntStream.rangeClosed(8, 15)
                .mapToDouble(digits -> Double.parseDouble("1e-" + digits))
                .filter(tolerance -> error(integrator.apply(tolerance)) <= ACCURACY)
                .findFirst()
                .orElseThrow();
    }
}
