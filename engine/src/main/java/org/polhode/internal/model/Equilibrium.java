package org.polhode.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.theory.Spacecraft;

/** What parts say about their own steady state, which the general verdict needs. A part may say nothing. */
public final class Equilibrium {
    private final Map<Expression, Expression> guesses = new LinkedHashMap<>();
    private final List<Real> conditions = new ArrayList<>();
    private final List<Real> constraints = new ArrayList<>();
    private final Map<Expression, Real> invariants = new LinkedHashMap<>();

    private final List<Real> potentials = new ArrayList<>();
    private final List<Predicate<Spacecraft>> undecided = new ArrayList<>();
    private @Nullable Frame frame;

    /** The side that the search is trying, as a unit vector across the spin axis; zero on the first try. */
    public final double[] side = new double[3];

    /** The states that say how a craft lies in its orbit. */
    public record Frame(Vec nadir, Vec normal) {}

    Equilibrium() {}

    /** Says in which samples a part could come to rest on any side of the spin axis, so that its guess follows {@link #side}. */
    public void maySettleOnAnySide(Predicate<Spacecraft> when) {
        undecided.add(when);
    }

    public boolean hasSides(Spacecraft craft) {
        boolean any = false;
        // By index, because an iterator would be an allocation.
        for (int i = 0; i < undecided.size(); i++) {
            any |= undecided.get(i).test(craft);
        }
        return any;
    }

    public void setFrame(Vec nadir, Vec normal) {
        frame = new Frame(nadir, normal);
    }

    public Frame frame() {
        return requireNonNull(frame, "There is no orbit.");
    }

    /** Adds a term to the craft's energy, to make the sum that a loss can only lower. */
    public void addPotential(Real term) {
        potentials.add(term);
    }

    public Real withPotential(Real energy) {
        return potentials.stream().reduce(energy, Real::plus);
    }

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
