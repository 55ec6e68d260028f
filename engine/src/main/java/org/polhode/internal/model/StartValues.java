package org.polhode.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Graph;
import org.polhode.internal.equation.Program;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/**
 * Completes a resolved spacecraft with what its parts add at the start, as their own equations give it: momentum, energy,
 * and the inertia that turns freely. It allocates nothing, and belongs to one thread.
 */
public final class StartValues {
    private final boolean isRigid;
    private final Program program;
    private final double[] registers;
    private final int momentum;
    private final int energy;
    private final int[] freeColumns;
    private final double[] stored = new double[3];

    public StartValues(Dynamics dynamics) {
        Model model = dynamics.newModel();
        Hub hub = model.hub;
        List<Vec> free =
                IntStream.range(0, 3).mapToObj(hub.freeInertia()::column).toList();
        List<Expression> outputs = new ArrayList<>(free);
        outputs.addAll(List.of(hub.relativeMomentum(), hub.partsEnergy()));
        Graph graph = model.equations.graph();
        isRigid = outputs.stream().allMatch(Expression::isZero) && !dynamics.any(Effect.Trait.MOVES_MASS);
        program = new Program(graph.closure(outputs, any -> true));
        registers = graph.newRegisters();
        momentum = Program.registerOf(hub.relativeMomentum());
        energy = Program.registerOf(hub.partsEnergy());
        freeColumns = free.stream().mapToInt(Program::registerOf).toArray();
    }

    public void addTo(Spacecraft craft) {
        if (isRigid) {
            return;
        }
        double[] r = registers;
        program.run(r, craft, 0);
        System.arraycopy(r, momentum, stored, 0, 3);
        for (int i = 0; i < 3; i++) {
            craft.momentum[i] += stored[i];
        }
        if (Triples.length(craft.momentum) < Spacecraft.NEGLIGIBLE_RATE * Triples.length(stored)) {
            Triples.set(craft.momentum, 0, 0, 0);
        }
        craft.energy += r[energy];
        int x = freeColumns[0];
        int y = freeColumns[1];
        int z = freeColumns[2];
        craft.freeInertia.set(r[x], r[y + 1], r[z + 2], r[y], r[z], r[z + 1]);
        craft.hubMoment = craft.smallestTurnedMoment(craft.hub.inertia);
    }
}
