package org.polhode.internal.kernel;

import java.util.ArrayList;
import java.util.List;

/** A model's states and terms, as its effects declare them. States and gains are offsets into the kernel's memory. */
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

    /** Adds gain ⊙ (a.y a.z, a.z a.x, a.x a.y) to a state's derivative, and returns the gain. */
    int addPairs(int target, int a) {
        return add(Term.Kind.PAIRS, target, a, a);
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
