package org.polhode.internal.bench;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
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
    /** Equal accuracy: the 99th percentile of the final rate's error, over the initial rate, is this. */
    static final double ACCURACY = 1e-9;

    private static final double LOOSEST = 1e-6;
    private static final double REFERENCE_TOLERANCE = 1e-18;

    private final Physics physics;
    private final Study study;
    private final Sampler sampler;
    private final Spacecraft craft = new Spacecraft();
    private final int samplesForError;
    private final double[][] finalRates;
    private double[][] reference = {};
    private long steps;

    Contest(Physics physics) {
        this.physics = physics;
        study = physics.study(Study.MOST_ROWS, SPINS);
        sampler = new Sampler(study);
        samplesForError = physics.scaled(1000);
        finalRates = new double[samplesForError][3];
    }

    /** Integrates as many samples as it is given. */
    IntConsumer kernel(BackEnd backEnd, double tolerance) {
        Settings settings = Settings.standard(Settings.DEFAULT_STEP_LIMIT).withTolerance(tolerance);
        return kernel(backEnd, physics.likeForLike(settings));
    }

    IntConsumer kernel(BackEnd backEnd, Settings settings) {
        Model model = study.dynamics().newModel();
        Request request = model.newRequest();
        if (physics == Physics.TORQUE) {
            request.follow(model.attitudes.target());
        }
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
                ReferenceCraft equations = study.dynamics()
                        .newReference(craft, ReferenceCraft.Scope.MOTION)
                        .orElseThrow();
                if (physics == Physics.TORQUE) {
                    equations.addDirection(new Vector3D(craft.spinDirection));
                }
                finalRates[id % samplesForError] = new ReferenceIntegrator(equations, tolerance).finalRate();
            }
        };
    }

    /** How many steps the kernel's last run took in all. */
    long steps() {
        return steps;
    }

    double error(IntConsumer integrator) {
        if (reference.length == 0) {
            kernel(
                            BackEnd.fastest(),
                            Settings.standard(Settings.DEFAULT_STEP_LIMIT)
                                    .withTolerance(REFERENCE_TOLERANCE)
                                    .stepByStep())
                    .accept(samplesForError);
            reference = Arrays.stream(finalRates).map(double[]::clone).toArray(double[][]::new);
        }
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

    /** The tolerance that just gives that accuracy, found to a few percent by halving its logarithm's range. */
    double equalErrorTolerance(DoubleFunction<IntConsumer> integrator) {
        double enough = LOOSEST;
        while (error(integrator.apply(enough)) > ACCURACY) {
            enough /= 10;
        }
        for (double factor = Math.sqrt(10); factor > 1.05; factor = Math.sqrt(factor)) {
            enough *= error(integrator.apply(enough * factor)) <= ACCURACY ? factor : 1;
        }
        return enough;
    }
}
