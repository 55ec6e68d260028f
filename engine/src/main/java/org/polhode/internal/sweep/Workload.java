package org.polhode.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.effect.dissipation.AveragedMotion;
import org.polhode.internal.effect.orbit.Orbit;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Integrator;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.stability.GeneralJudge;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Spacecraft;

/**
 * What a study's rows are expected to cost, from the first steps of a few samples. It uses no clock, so it is the same
 * on every machine.
 *
 * @param steps the mean number of steps that a row takes
 * @param shareOverLimit the share of samples that are on course to pass the step limit
 * @param secondsPerRow a rough figure for one core of a recent server
 */
public record Workload(double steps, double shareOverLimit, double secondsPerRow) {
    private static final int SAMPLES = 32;
    private static final int STEPS_TRIED = 400;
    private static final double SECONDS_PER_ROW = 1e-6;
    private static final double SECONDS_PER_STATE = 2e-6;
    private static final double SECONDS_PER_STATE_CUBED = 4e-9;
    private static final double SECONDS_PER_PASS = 2e-9;

    private static final double SECONDS_PER_AVERAGE = 5e-5;
    private static final int PASSES_FOR_EVENTS = 16;

    public static Workload of(Study study, List<Column> columns) {
        if (!Columns.needIntegration(study, columns)) {
            return new Workload(0, 0, theorySeconds(study, columns));
        }
        List<Workload> trials = new ArrayList<>();
        Integrator integrator = new Integrator(
                BackEnd.singleLane(),
                study.dynamics().newModel().newRequest(),
                Settings.standard(STEPS_TRIED).withTolerance(study.numerics().accuracy()),
                lane -> trials.add(of(lane, (double) study.stepLimit())));
        Sampler sampler = new Sampler(study);
        Optional<AveragedMotion> averaged = study.newAveragedMotion();
        for (long id : Sampler.spreadIds(study.rows(), SAMPLES)) {
            Spacecraft craft = integrator.vacantLane().craft;
            if (sampler.build(id, craft) != null) {
                continue;
            }
            if (averaged.isPresent() && averaged.get().solve(craft)) {
                trials.add(new Workload(0, 0, SECONDS_PER_AVERAGE));
            } else {
                integrator.launch(0);
            }
        }
        integrator.drain();
        return new Workload(
                mean(trials, Workload::steps),
                mean(trials, Workload::shareOverLimit),
                theorySeconds(study, columns) + mean(trials, Workload::secondsPerRow));
    }

    private static Workload of(Lane lane, double limit) {
        double needed = lane.ending() == Lane.Ending.NON_FINITE ? 1 : (double) lane.steps() / lane.progress();
        double steps = needed < limit * Integrator.HOPELESS ? Math.min(needed, limit) : STEPS_TRIED;
        return new Workload(
                steps, needed <= limit ? 0 : 1, steps * (lane.passes() + PASSES_FOR_EVENTS) * SECONDS_PER_PASS);
    }

    private static double mean(List<Workload> trials, ToDoubleFunction<Workload> figure) {
        return trials.stream().mapToDouble(figure).average().orElse(0);
    }

    private static double theorySeconds(Study study, List<Column> columns) {
        Dynamics dynamics = study.dynamics();
        if (!TheoryColumns.needVerdict(columns) || dynamics.newClosedForm().isPresent()) {
            return SECONDS_PER_ROW;
        }
        if (dynamics.hasOrbit() && dynamics.judged().size() == 2) {
            return SECONDS_PER_ROW + dynamics.all(Orbit.class).get(0).secondsPerVerdict();
        }
        double states = new GeneralJudge(BackEnd.singleLane(), dynamics, List.of()).size();
        return SECONDS_PER_ROW + states * (SECONDS_PER_STATE + states * states * SECONDS_PER_STATE_CUBED);
    }
}
