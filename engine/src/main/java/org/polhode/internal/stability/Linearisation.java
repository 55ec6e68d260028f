package org.polhode.internal.stability;

import static org.polhode.internal.body.PrincipalFrame.MAX;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Graph;
import org.polhode.internal.equation.Operation;
import org.polhode.internal.equation.Program;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Jacobian;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Equilibrium;
import org.polhode.internal.model.Model;
import org.polhode.internal.theory.Spacecraft;

/**
 * A steady model's states as one array, its first guess at them, and its derivatives by them. The hub's rate comes first.
 * The outputs are the conditions, the constraints, the invariants and last the energy.
 */
final class Linearisation {
    /** Rates that differ by less than this share are the same. */
    private static final double SYMMETRIC = 1e-12;

    final Jacobian jacobian;
    final int size;

    /** Where each kind of output ends. The constraints are conditions too. */
    final int endOfConditions;

    final int endOfConstraints;
    final int endOfInvariants;

    /** Each component's typical size in the sample that was loaded last. */
    final double[] scales;

    /** The effect that each component belongs to; empty for the hub. */
    final List<Optional<Effect>> owners = new ArrayList<>();

    /** The hub's rate against the axes that the states are taken in, in rad/s. Unless it is zero, it is an axis of symmetry. */
    final double[] slip = new double[3];

    private final List<Expression> states;

    /** Where each vector among the states starts. */
    private final int[] vectors;

    private final double[] probe;
    private final double[] probeRates;
    private final Program start;
    private final Program guessing;
    private final double[] registers;
    private final int[] stateRegisters;
    private final int[] sizeRegisters;

    /** In turn: the register of a guess, and that of its state. */
    private final int[] guesses;

    Linearisation(BackEnd backEnd, Model model) {
        Equilibrium equilibrium = model.equilibrium;
        Equations equations = model.equations;
        states = equations.statesBehind(List.of(model.hub.rate(), model.hub.momentum(), model.hub.energy())).stream()
                .filter(state -> !state.equals(equations.elapsed()))
                .toList();
        Predicate<Real> isOfStates = output -> states.containsAll(equations.statesBehind(List.of(output)));
        List<Real> outputs = new ArrayList<>(
                equilibrium.conditions().stream().filter(isOfStates).toList());
        endOfConditions = outputs.size();
        equilibrium.constraints().stream().filter(isOfStates).forEach(outputs::add);
        endOfConstraints = outputs.size();
        equilibrium.invariants().stream().filter(isOfStates).forEach(outputs::add);
        Real typical = equations.input(craft -> craft.principal.moments[MAX]).times(equations.rateUnit());
        if (!model.dynamics().hasOrbit()) {
            outputs.add(model.hub.momentum().over(typical).squared());
        }
        endOfInvariants = outputs.size();
        outputs.add(equilibrium.withPotential(model.hub.energy()).over(typical.times(equations.rateUnit())));
        jacobian = new Jacobian(backEnd, equations, states, outputs);

        states.forEach(state -> owners.addAll(Collections.nCopies(state instanceof Vec ? 3 : 1, model.ownerOf(state))));
        size = owners.size();
        scales = new double[size];
        probe = new double[size];
        probeRates = new double[size];
        vectors = states.stream()
                .filter(Vec.class::isInstance)
                .mapToInt(this::placeOf)
                .toArray();
        stateRegisters = registersOf(states, state -> state);
        sizeRegisters = registersOf(states, equations::sizeOf);
        guesses = equilibrium.guesses().entrySet().stream()
                .flatMapToInt(
                        guess -> IntStream.of(Program.registerOf(guess.getValue()), Program.registerOf(guess.getKey())))
                .toArray();

        Graph graph = equations.graph();
        List<Expression> needed = new ArrayList<>(states);
        states.forEach(state -> needed.add(equations.sizeOf(state)));
        needed.addAll(equilibrium.guesses().values());
        List<Expression> all = graph.closure(needed, any -> true);
        Predicate<Expression> isGiven = e -> e.isConstant() || e.operation() == Operation.STATE;
        start = new Program(all.stream().filter(isGiven).toList());
        guessing = new Program(all.stream().filter(isGiven.negate()).toList());
        registers = graph.newRegisters();
    }

    private static int[] registersOf(List<Expression> states, Function<Expression, Expression> source) {
        return states.stream()
                .flatMapToInt(state -> IntStream.range(0, state instanceof Vec ? 3 : 1)
                        .map(i -> Program.registerOf(source.apply(state)) + i))
                .toArray();
    }

    /** Where a state starts in the array. */
    int placeOf(Expression state) {
        return states.subList(0, states.indexOf(state)).stream()
                .mapToInt(earlier -> earlier instanceof Vec ? 3 : 1)
                .sum();
    }

    /** In axes that the hub slips against, each vector v gains the rate slip × v. */
    void evaluate(double[] state) {
        jacobian.evaluate(state);
        for (int i = 0; i < 3; i++) {
            double about = slip[i] / jacobian.rateUnit();
            for (int k = 0; about != 0 && k < vectors.length; k++) {
                int p = vectors[k] + Triples.next(i);
                int q = vectors[k] + Triples.previous(i);
                jacobian.rates[p] -= about * state[q];
                jacobian.rates[q] += about * state[p];
                jacobian.matrix[p][q] -= about;
                jacobian.matrix[q][p] += about;
            }
        }
    }

    /** Whether turning a disturbed state about a unit axis only turns its rates with it. */
    boolean isSymmetricAbout(double[] axis, double[] state) {
        for (int i = 0; i < size; i++) {
            probe[i] = state[i] + scales[i] * (Math.sqrt(i + 2.5) % 1 - 0.5);
        }
        jacobian.evaluate(probe);
        System.arraycopy(jacobian.rates, 0, probeRates, 0, size);
        turn(axis, probe);
        turn(axis, probeRates);
        jacobian.evaluate(probe);
        double largest = 0;
        double gap = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, Math.abs(probeRates[i]) / scales[i]);
            gap = Math.max(gap, Math.abs(probeRates[i] - jacobian.rates[i]) / scales[i]);
        }
        return gap <= SYMMETRIC * largest;
    }

    /** Turns each vector through the angle whose cosine is 3/5, which is no fraction of a whole turn. */
    private void turn(double[] axis, double[] all) {
        for (int at : vectors) {
            double x = all[at];
            double y = all[at + 1];
            double z = all[at + 2];
            double along = 0.4 * (axis[0] * x + axis[1] * y + axis[2] * z);
            all[at] = 0.6 * x + 0.8 * (axis[1] * z - axis[2] * y) + along * axis[0];
            all[at + 1] = 0.6 * y + 0.8 * (axis[2] * x - axis[0] * z) + along * axis[1];
            all[at + 2] = 0.6 * z + 0.8 * (axis[0] * y - axis[1] * x) + along * axis[2];
        }
    }

    void load(Spacecraft craft) {
        jacobian.load(craft);
        start.run(registers, craft, 0);
        for (int i = 0; i < size; i++) {
            scales[i] = registers[sizeRegisters[i]];
        }
    }

    /** Fills in the parts' states to suit the hub's rate, which the array starts with. */
    void guess(Spacecraft craft, double[] state) {
        System.arraycopy(state, 0, registers, stateRegisters[0], 3);
        // Twice, since one guess may use another: a damper's, that of the wheel which carries it.
        for (int round = 0; round < 2; round++) {
            guessing.run(registers, craft, 0);
            for (int i = 0; i < guesses.length; i += 2) {
                System.arraycopy(registers, guesses[i], registers, guesses[i + 1], 3);
            }
        }
        for (int i = 0; i < size; i++) {
            state[i] = registers[stateRegisters[i]];
        }
    }

    /** An entry of the Jacobian, with each state in units of its size and time in units of the fastest motion. */
    double entry(int rate, int state) {
        return jacobian.matrix[rate][state] * (scales[state] / scales[rate]);
    }

    /** Copies an output's gradient by the scaled states, over its largest entry, and returns that entry. */
    double gradient(int output, double[] result) {
        double largest = 0;
        for (int j = 0; j < size; j++) {
            result[j] = jacobian.gradients[output][j] * scales[j];
            largest = Math.max(largest, Math.abs(result[j]));
        }
        for (int j = 0; largest > 0 && j < size; j++) {
            result[j] /= largest;
        }
        return largest;
    }
}
