package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.polhode.internal.equation.Operation;

/** Writes assignments out as instructions for each order, leaving out every coefficient that is zero by its degree. */
final class TapeWriter {
    /** Which of a sum's terms are written. */
    enum Pass {
        WHOLE,
        /** As if each unknown's coefficient of this order were zero. */
        BEFORE_SOLVING,
        /** Adds what that left out. */
        AFTER_SOLVING
    }

    private final Storage storage;
    private final List<Assignment> assignments = new ArrayList<>();
    private final List<Pass> passes = new ArrayList<>();
    private final List<Instruction> instructions = new ArrayList<>();

    TapeWriter(Storage storage) {
        this.storage = storage;
    }

    TapeWriter add(List<? extends Assignment> more, Pass pass) {
        assignments.addAll(more);
        passes.addAll(Collections.nCopies(more.size(), pass));
        return this;
    }

    /** Gives each series its place, so all that will read them must have been lowered. */
    Tape write(int highestOrder) {
        assignments.forEach(assignment -> assignment.target().allocate(storage.layout));
        int[] starts = new int[highestOrder + 2];
        for (int order = 0; order <= highestOrder; order++) {
            for (int i = 0; i < assignments.size(); i++) {
                write(assignments.get(i), passes.get(i), order);
            }
            starts[order + 1] = instructions.size();
        }
        return new Tape(storage.backEnd, instructions, starts);
    }

    private void write(Assignment assignment, Pass pass, int order) {
        if (order > assignment.target().degree) {
            return;
        }
        if (assignment instanceof Assignment.Sum sum) {
            writeSum(sum, pass, order);
        } else if (assignment instanceof Assignment.Function function) {
            instructions.add(order == 0 ? valueOf(function) : recurrence(function, order));
        } else if (assignment instanceof Assignment.Versine versine) {
            Instruction instruction =
                    new Instruction(Instruction.Kind.VERSINE, versine.target().at(0));
            instruction.a = versine.vector().at(0);
            instruction.b = versine.unit().at(0);
            instruction.addend = storage.layout.row();
            instructions.add(instruction);
        }
    }

    private void writeSum(Assignment.Sum sum, Pass pass, int order) {
        int target = sum.target().at(sum.integrates() ? order + 1 : order);
        List<Integer> linear = new ArrayList<>(pass == Pass.AFTER_SOLVING ? List.of(Layout.ONES, target) : List.of());
        List<Instruction> chain = new ArrayList<>();
        for (Term term : sum.terms()) {
            if (!term.isLinear() && term.kind() != Instruction.Kind.MATRIX) {
                product(term, target, pass, order).ifPresent(chain::add);
            } else if (lowest(term.last(), term, pass, order) <= order
                    && order <= highest(term.last(), term, pass, order)) {
                if (term.isLinear()) {
                    linear.addAll(List.of(
                            storage.rowsOf(term.coefficient()), term.last().at(order)));
                } else {
                    chain.add(matrix(term, target, order));
                }
            }
        }
        if (chain.isEmpty() && linear.isEmpty()) {
            linear.addAll(List.of(Layout.ZERO, Layout.ZERO));
        }
        joinUp(chain, linear, target, sum);
        chain.get(chain.size() - 1).factor = sum.integrates() ? 1.0 / (order + 1) : 1;
        instructions.addAll(chain);
    }

    /** One linear term rides on the first product, and more get a pass of their own. Each product adds to the last. */
    private void joinUp(List<Instruction> chain, List<Integer> linear, int target, Assignment.Sum sum) {
        if (chain.isEmpty() || linear.size() > 2) {
            Instruction pass = linearPass(linear, target, sum.integrates() && chain.isEmpty());
            pass.length = sum.target().width * LANES;
            chain.add(0, pass);
        } else if (!linear.isEmpty()) {
            chain.get(0).addendCoefficient = linear.get(0);
            chain.get(0).addend = linear.get(1);
        }
        for (Instruction later : chain.subList(1, chain.size())) {
            later.addendCoefficient = Layout.ONES;
            later.addend = target;
        }
    }

    private Instruction linearPass(List<Integer> linear, int target, boolean hasFactor) {
        int minusOnes = storage.rowsOf(storage.equations.number(-1));
        int minus = linear.get(0) == minusOnes ? 0 : 2;
        if (!hasFactor
                && linear.size() == 4
                && linear.get(minus) == minusOnes
                && linear.get(2 - minus) == Layout.ONES) {
            Instruction difference = new Instruction(Instruction.Kind.DIFFERENCE, target);
            difference.a = linear.get(3 - minus);
            difference.b = linear.get(minus + 1);
            return difference;
        }
        Instruction sum = new Instruction(Instruction.Kind.SUM, target);
        sum.operands = linear.stream().mapToInt(Integer::intValue).toArray();
        return sum;
    }

    /** The highest coefficient of a factor that takes part. */
    private static int highest(Series factor, Term term, Pass pass, int order) {
        boolean withoutNewest = (factor.isUnknown && pass == Pass.BEFORE_SOLVING)
                || (factor.hasUnknown && term.span() == Term.Span.OLDER);
        return withoutNewest ? order - 1 : Math.min(order, factor.degree);
    }

    /** The lowest; beyond the order if the term takes no part. */
    private static int lowest(Series factor, Term term, Pass pass, int order) {
        if (pass != Pass.AFTER_SOLVING) {
            return factor.hasUnknown && term.span() == Term.Span.NEWEST ? order : 0;
        }
        return factor.isUnknown ? order : term.hasUnknown() ? 0 : order + 1;
    }

    private Optional<Instruction> product(Term term, int target, Pass pass, int order) {
        Series a = term.first();
        Series b = term.last();
        int first = Math.max(lowest(a, term, pass, order), order - highest(b, term, pass, order));
        int last = Math.min(highest(a, term, pass, order), order - lowest(b, term, pass, order));
        if (first > last) {
            return Optional.empty();
        }
        boolean isSquare = term.kind() == Instruction.Kind.DOT && a.equals(b) && first + last == order && first < last;
        Instruction instruction = new Instruction(isSquare ? Instruction.Kind.SQUARE : term.kind(), target);
        instruction.coefficient = storage.rowsOf(
                storage.equations.graph().product(term.coefficient(), storage.equations.number(isSquare ? 2 : 1)));
        instruction.a = a.at(first);
        instruction.b = b.at(order - first);
        instruction.lastB = b.at(order - last);
        if (term.kind() == Instruction.Kind.PAIRS || isSquare) {
            instruction.takeInPairs(a.at(0), order);
            instruction.lastB = a.at(first);
        }
        return Optional.of(instruction);
    }

    private Instruction matrix(Term term, int target, int order) {
        Instruction instruction = new Instruction(Instruction.Kind.MATRIX, target);
        instruction.coefficient = storage.rowsOf(term.coefficient());
        instruction.operands = term.factors().stream()
                .limit(3)
                .mapToInt(column -> column.at(0))
                .toArray();
        instruction.b = term.last().at(order);
        return instruction;
    }

    private static Instruction valueOf(Assignment.Function function) {
        Instruction instruction =
                new Instruction(Instruction.Kind.FUNCTION, function.target().at(0));
        instruction.function = function.operation();
        instruction.exponent = function.exponent();
        instruction.a = function.argument().at(0);
        return instruction;
    }

    /**
     * From c' = ±a' b, k cₖ = ±Σ j aⱼ bₖ₋ⱼ; and for c = aᵖ, k a₀ cₖ = Σ (p j − (k − j)) aⱼ cₖ₋ⱼ, with j from 1 to k. See
     * Jorba and Zou, Experimental Mathematics 14 (2005).
     */
    private static Instruction recurrence(Assignment.Function function, int order) {
        Instruction instruction =
                new Instruction(Instruction.Kind.RECURRENCE, function.target().at(order));
        boolean isPower = function.operation() == Operation.POWER;
        instruction.a = function.argument().at(1);
        instruction.b = function.companion().at(order - 1);
        instruction.lastB = function.companion().at(order - Math.min(order, function.argument().degree));
        instruction.weightStep = isPower ? function.exponent() + 1 : 1;
        instruction.weight = instruction.weightStep - (isPower ? order : 0);
        instruction.addend = isPower ? function.argument().at(0) : Layout.ONES;
        instruction.factor = (function.operation() == Operation.COS ? -1.0 : 1.0) / order;
        return instruction;
    }
}
