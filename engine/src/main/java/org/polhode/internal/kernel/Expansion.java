package org.polhode.internal.kernel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;

/**
 * The tapes that expand the states about their present values.
 *
 * <p>With implicit accelerations, each order has three stages: the residuals and their solution; the series that had
 * been computed without the unknowns' newest coefficient, mended; and the states' rates.
 *
 * @param held runs once, before any order: it computes the inverse mass matrix, or a stiff damper's sweeps
 * @param functions those that the rates are made of
 */
record Expansion(Tape held, Tape series, List<Assignment.Function> functions) {
    static Expansion of(Storage storage, int highestOrder) {
        return of(storage, storage.equations, highestOrder);
    }

    /** By other equations for the same states. */
    static Expansion of(Storage storage, Equations equations, int highestOrder) {
        List<Expression> roots = new ArrayList<>();
        equations.implicits().forEach(implicit -> roots.add(implicit.solution()));
        storage.states().forEach(state -> roots.add(equations.rateOf(state)));

        Lowering ofHeld = new Lowering(storage, List.of(), null);
        Lowering lowering = new Lowering(storage, roots, ofHeld);
        equations.implicits().forEach(lowering::solve);
        List<Assignment> solving = new ArrayList<>(lowering.assignments());
        Real timeUnit = equations.timeUnit();
        storage.states().forEach(state -> lowering.integrate(state, equations.rateOf(state), timeUnit));
        List<Assignment> rates = lowering.assignments()
                .subList(solving.size(), lowering.assignments().size());

        List<Assignment.Sum> stale = findStale(solving, rates, equations.number(1));
        TapeWriter writer = new TapeWriter(storage).add(solving, TapeWriter.Pass.BEFORE_SOLVING);
        for (Assignment.Sum sum : stale) {
            writer.add(List.of(sum), isIndirect(sum) ? TapeWriter.Pass.WHOLE : TapeWriter.Pass.AFTER_SOLVING);
        }
        return new Expansion(
                ofHeld.toTape(0),
                writer.add(rates, TapeWriter.Pass.WHOLE).write(highestOrder),
                lowering.assignments().stream()
                        .filter(Assignment.Function.class::isInstance)
                        .map(Assignment.Function.class::cast)
                        .toList());
    }

    /** How many passes over the lanes it makes, which its cost is about proportional to. */
    int passes() {
        return held.length() + series.length();
    }

    /** The sums of the first stage that are read again later. One that is redone whole first sheds all that stays the same. */
    private static List<Assignment.Sum> findStale(List<Assignment> solving, List<Assignment> rates, Real one) {
        Set<Series> read = new HashSet<>();
        rates.forEach(assignment -> assignment.sources().forEach(source -> read.add(source.owner())));
        List<Assignment.Sum> stale = new ArrayList<>();
        for (int i = solving.size() - 1; i >= 0; i--) {
            Series target = solving.get(i).target().owner();
            if (solving.get(i) instanceof Assignment.Sum sum
                    && target.hasUnknown
                    && !target.isUnknown
                    && (target.keepsHistory() || read.contains(target))) {
                sum.sources().forEach(source -> read.add(source.owner()));
                stale.add(0, isIndirect(sum) ? shedKnownTerms(sum, solving, i, one) : sum);
            }
        }
        return stale;
    }

    private static Assignment.Sum shedKnownTerms(Assignment.Sum sum, List<Assignment> solving, int index, Real one) {
        if (sum.terms().stream().noneMatch(Term::isCauchyProduct)) {
            return sum;
        }
        List<Term> known = new ArrayList<>();
        Assignment.Sum part = new Assignment.Sum(sum.target().knownPart(), known, false);
        List<Term> rest = new ArrayList<>(List.of(new Term(Instruction.Kind.SUM, one, List.of(part.target()))));
        for (Term term : sum.terms()) {
            if (term.hasUnknown() && term.isCauchyProduct()) {
                known.add(term.with(Term.Span.OLDER));
                rest.add(term.with(Term.Span.NEWEST));
            } else {
                (term.hasUnknown() ? rest : known).add(term);
            }
        }
        Assignment.Sum remainder = new Assignment.Sum(sum.target(), rest, false);
        solving.set(index, remainder);
        solving.add(index, part);
        return remainder;
    }

    private static boolean isIndirect(Assignment.Sum sum) {
        return sum.terms().stream().anyMatch(Term::hasIndirectUnknown);
    }
}
