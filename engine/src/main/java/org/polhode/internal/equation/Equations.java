package org.polhode.internal.equation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** A system of differential equations: its states, their rates of change, its inputs and its switching times. */
public final class Equations {
    private final Graph graph;
    private final Map<Expression, Expression> rates = new LinkedHashMap<>();
    private final Map<Expression, Real> sizes = new HashMap<>();
    private final List<Implicit> implicits = new ArrayList<>();
    private final List<TimeFunction> switches = new ArrayList<>();
    private final List<ToDoubleFunction<Spacecraft>> paces = new ArrayList<>();
    private final Real rateUnit;
    private final Real elapsed;
    private final Real stretchStart;

    /** Of other equations, in the order in which these are to take them over. */
    private final Deque<Expression> inherited = new ArrayDeque<>();

    private boolean startsGently;

    public Equations() {
        graph = new Graph();
        rateUnit = input(this::rateUnitOf);
        elapsed = (Real) graph.variable(false, List.of(graph.number(0)), 1);
        stretchStart = switched((craft, time) -> time);
        rates.put(elapsed, graph.number(1));
        sizes.put(elapsed, graph.number(1));
    }

    /** Other rates for the same states, which must be declared again in the same order. The original's times and paces hold. */
    public Equations(Equations original) {
        graph = original.graph;
        rateUnit = original.rateUnit;
        elapsed = original.elapsed;
        stretchStart = original.stretchStart;
        original.rates
                .keySet()
                .forEach(state -> rates.put(state, state instanceof Vec ? graph.zero() : graph.number(0)));
        rates.put(elapsed, graph.number(1));
        sizes.putAll(original.sizes);
        original.rates.keySet().stream().skip(1).forEach(inherited::add);
    }

    /** The original's states that have not been declared again. */
    public List<Expression> unclaimedStates() {
        return List.copyOf(inherited);
    }

    public Graph graph() {
        return graph;
    }

    public Real number(double value) {
        return graph.number(value);
    }

    /** A number that is fixed for each sample. */
    public Real input(ToDoubleFunction<Spacecraft> source) {
        return (Real) graph.input(
                false,
                Expression.Variation.EACH_SAMPLE,
                (craft, time, value) -> value[0] = source.applyAsDouble(craft));
    }

    /** A vector that is fixed for each sample. */
    public Vec vector(Input source) {
        return (Vec) graph.input(true, Expression.Variation.EACH_SAMPLE, source);
    }

    /** A number that is taken anew at each switching time. */
    public Real switched(TimeFunction source) {
        return (Real) graph.input(
                false, Expression.Variation.EACH_STRETCH, (craft, time, value) -> value[0] = source.at(craft, time));
    }

    /** Adds switching times, which steps hit exactly. The function gives the first after a time, or infinity. */
    public void switchAt(TimeFunction next) {
        switches.add(next);
    }

    /** Says roughly how fast, in rad/s, something can move. The fastest sets the unit of time that steps count in. */
    public void addPace(ToDoubleFunction<Spacecraft> pace) {
        paces.add(pace);
    }

    /** A power of two near the fastest pace, in rad/s, so that no series overflows. */
    public Real rateUnit() {
        return rateUnit;
    }

    /** Its inverse, in seconds. */
    public Real timeUnit() {
        return number(1).over(rateUnit);
    }

    private double rateUnitOf(Spacecraft craft) {
        double fastest = 0;
        // By index, here and below, because an iterator would be an allocation.
        for (int i = 0; i < paces.size(); i++) {
            fastest = Math.max(fastest, paces.get(i).applyAsDouble(craft));
        }
        return Triples.binaryUnit(fastest > 0 || Double.isNaN(craft.duration) ? fastest : 1 / craft.duration);
    }

    /** The first switching time after a time, in seconds; infinite if there is none. */
    public double nextSwitch(Spacecraft craft, double time) {
        double next = Double.POSITIVE_INFINITY;
        for (int i = 0; i < switches.size(); i++) {
            next = Math.min(next, switches.get(i).at(craft, time));
        }
        return next;
    }

    /** The time since the last switch, in seconds. */
    public Real elapsed() {
        return elapsed;
    }

    public Real time() {
        return stretchStart.plus(elapsed);
    }

    /** The size is a typical value, which only tells what is negligible. The state stands still until it has a rate. */
    public Vec state(Vec start, Real size) {
        return (Vec) declare(start, size, graph.zero());
    }

    public Real state(Real start, Real size) {
        return (Real) declare(start, size, graph.number(0));
    }

    private Expression declare(Expression start, Real size, Expression zero) {
        if (!inherited.isEmpty()) {
            return inherited.remove();
        }
        Expression state = graph.variable(start instanceof Vec, List.of(start), Expression.UNBOUNDED);
        rates.put(state, zero);
        sizes.put(state, size);
        return state;
    }

    /** Adds a term to a state's derivative. */
    public <E extends Expression> void addRate(E state, E term) {
        rates.put(state, graph.sum(rateOf(state), term));
    }

    public Expression rateOf(Expression state) {
        return requireNonNull(rates.get(state), "not a state");
    }

    public Real sizeOf(Expression state) {
        return requireNonNull(sizes.get(state), "not a state");
    }

    public Vec startOf(Vec state) {
        return (Vec) state.operand(0);
    }

    /** An acceleration that can be used before its equation is complete. Give that to {@code solve}. */
    public Vec unknown() {
        return (Vec) graph.variable(true, List.of(), Expression.UNBOUNDED);
    }

    /** Makes the residual zero. It must be linear in the unknown, with a symmetric matrix. */
    public void solve(Vec unknown, Vec residual) {
        implicits.add(Implicit.solve(unknown, residual));
    }

    public void solve(Vec first, Vec firstResidual, Vec second, Vec secondResidual) {
        implicits.addAll(Implicit.solve(first, firstResidual, second, secondResidual));
    }

    public List<Implicit> implicits() {
        return implicits;
    }

    /** Makes the first steps after each switch very short, for equations whose pace is not known. */
    public void startGently() {
        startsGently = true;
    }

    public boolean startsGently() {
        return startsGently;
    }

    /** The states that must be integrated for these expressions to be known, in the order of their declaration. */
    public List<Expression> statesBehind(Collection<? extends Expression> outputs) {
        Set<Expression> roots = new HashSet<>(outputs);
        implicits.forEach(implicit -> roots.add(implicit.solution()));
        while (true) {
            List<Expression> states = graph.closure(roots, any -> true).stream()
                    .filter(rates::containsKey)
                    .toList();
            if (!roots.addAll(states.stream().map(this::rateOf).toList())) {
                return states;
            }
        }
    }
}
