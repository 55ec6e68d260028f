package org.polhode.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;

/** What parts say about their own steady state, which the general verdict needs. A part may say nothing. */
public final class Equilibrium {
    private final Map<Expression, Expression> guesses = new LinkedHashMap<>();
    private final List<Real> conditions = new ArrayList<>();
    private final List<Real> constraints = new ArrayList<>();
    private final Map<Expression, Real> invariants = new LinkedHashMap<>();

    Equilibrium() {}

    /** A better guess at a state's steady value, from the present guesses at all of them. It is applied several times. */
    public <E extends Expression> void guess(E state, E better) {
        guesses.put(state, better);
    }

    /** Something that is zero in the steady spin that is meant, and that the rates being zero does not settle. */
    public void require(Real condition) {
        conditions.add(condition);
    }

    /**
     * Adds a term to something that the motion may conserve, which would pin a root at zero. Whether it does is found out
     * for each sample.
     *
     * @param label tells one such sum from another
     */
    public void mayConserve(Expression label, Real term) {
        invariants.merge(label, term, Real::plus);
    }

    /** Something that is zero in every real motion, such as a unit vector's length less one. */
    public void constrain(Real constraint) {
        constraints.add(constraint);
    }

    public Map<Expression, Expression> guesses() {
        return guesses;
    }

    public List<Real> conditions() {
        return conditions;
    }

    public List<Real> constraints() {
        return constraints;
    }

    public List<Real> invariants() {
        return List.copyOf(invariants.values());
    }
}
