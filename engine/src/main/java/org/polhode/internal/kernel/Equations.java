package org.polhode.internal.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * A model's states and terms, as its effects declare them. Series and gains are offsets into the kernel's memory.
 *
 * <p>Each {@code add} method adds gain ⊙ something to a state's derivative, or to a helper's value, and returns the
 * gain, which the effect fills for each lane. A helper's terms must be added before any term that reads it.
 */
final class Equations {
    private final Layout layout;
    private final List<Integer> states = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();

    Equations(Layout layout) {
        this.layout = layout;
    }

    /** A vector that is integrated. */
    int state() {
        int series = layout.series();
        states.add(series);
        return series;
    }

    /** A vector that is a polynomial in the states. */
    int helper() {
        return layout.series();
    }

    /** A vector that is fixed for each lane. */
    int constant() {
        return layout.triple();
    }

    /** (a.y a.z, a.z a.x, a.x a.y). */
    int addPairs(int target, int a) {
        return add(Term.Kind.PAIRS, target, a, a);
    }

    /** a × b. */
    int addCross(int target, int a, int b) {
        return add(Term.Kind.CROSS, target, a, b);
    }

    /** a.x b. */
    int addScaled(int target, int a, int b) {
        return add(Term.Kind.SCALED, target, a, b);
    }

    int addLinear(int target, int a) {
        return add(Term.Kind.LINEAR, target, a, a);
    }

    /** a × constant. */
    int addTurned(int target, int a, int constant) {
        return add(Term.Kind.TURNED, target, a, constant);
    }

    /** It must not be the target's first term, since it writes only the lowest order. */
    int addConstant(int target, int constant) {
        return add(Term.Kind.CONSTANT, target, constant, constant);
    }

    private int add(Term.Kind kind, int target, int a, int b) {
        boolean first = terms.stream().noneMatch(term -> term.target() == target);
        int gain = layout.triple();
        terms.add(new Term(kind, states.contains(target), target, first ? Layout.ZERO : target, gain, a, b));
        return gain;
    }

    int[] states() {
        return states.stream().mapToInt(Integer::intValue).toArray();
    }

    Term[] terms() {
        return terms.toArray(Term[]::new);
    }
}
