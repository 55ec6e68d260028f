package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.model.Effect;
import org.polhode.internal.table.CaseTable;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** A drawn craft that cannot exist is a row that says so; one that the user wrote out is a mistake, and is refused. */
final class DesignCheck {
    /** Where two other draws are taken in every distribution, to see whether the fault is one that draws can change. */
    private static final double[] QUANTILES = {0.02, 0.98};

    private static final int DRAWS_TRIED = 256;

    private final Study study;
    private final Blueprint blueprint;
    private final Sampler sampler;
    private final Spacecraft craft = new Spacecraft();

    DesignCheck(Study study) {
        this.study = study;
        this.blueprint = study.blueprint();
        this.sampler = new Sampler(study);
    }

    /** Checks the nominal case, or each row of a table. */
    void run(Consumer<String> notices) {
        Optional<CaseTable> table = study.table();
        for (int row = 0; row < table.map(CaseTable::rows).orElse(1); row++) {
            try {
                checkRow(row);
            } catch (BadInput e) {
                throw table.isEmpty() ? e : e.movedTo(table.get().placeOf(row));
            }
        }
        sampler.buildDesign(0, craft);
        blueprint.checkWhole(craft, notices);
        if (study.dynamics().hasAppliedTorque()) {
            warn(notices);
        }
    }

    /** Once for each effect: about the nominal case, or else about the first of some draws that gives cause. */
    private void warn(Consumer<String> notices) {
        List<Effect> unwarned = new ArrayList<>(study.dynamics().effects());
        for (long id : LongStream.concat(
                        LongStream.of(Sampler.NOMINAL), Arrays.stream(Sampler.spreadIds(study.rows(), DRAWS_TRIED)))
                .toArray()) {
            if (sampler.build(id, craft) == null) {
                String lead = id == Sampler.NOMINAL ? "" : "in row " + id + ", and perhaps others, ";
                for (Effect effect : List.copyOf(unwarned)) {
                    effect.caution(craft).ifPresent(caution -> {
                        notices.accept(effect.origin().place() + ": warning: " + lead + caution);
                        unwarned.remove(effect);
                    });
                }
            }
        }
    }

    private void checkRow(int row) {
        Fault fault = sampler.buildDesign(row, craft);
        if (fault != null) {
            BadInput refusal = blueprint.explain(fault, craft);
            boolean isOfShape = blueprint.isOfBody(craft) && fault != Fault.HUB_NOT_A_BODY;
            if (isOfShape ? blueprint.body.isWrittenOut() : isSameInEveryDraw(row, refusal)) {
                throw refusal;
            }
        }
        blueprint.checkDesign(craft);
    }

    /** A refusal names the figures that are at fault, so it stays the same only if none of them is drawn. */
    private boolean isSameInEveryDraw(int row, BadInput refusal) {
        Spacecraft other = new Spacecraft();
        return Arrays.stream(QUANTILES).allMatch(quantile -> {
            Fault fault = sampler.buildOffNominal(row, quantile, other);
            return fault != null
                    && Objects.equals(blueprint.explain(fault, other).getMessage(), refusal.getMessage());
        });
    }
}
