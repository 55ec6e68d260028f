package org.polhode.internal.body;

import org.polhode.internal.math.DirectionCosines;
import org.polhode.internal.math.Triples;

/** Adds up parts by the parallel-axis theorem. It is a reusable buffer: describe a part in its fields, then add it. */
public final class Assembly {
    /** The next part's tensor, about its own centre of mass and in its own axes. */
    public final Tensor part = new Tensor();
    /** Turns the next part's axes into the body's. */
    public final DirectionCosines orientation = new DirectionCosines();
    /** The next part's centre of mass, in metres. */
    public final double[] position = new double[3];

    private final Tensor sum = new Tensor();
    private final double[] firstMoment = new double[3];
    /** Sums are taken about the first part, so that a distant origin costs no digits. */
    private final double[] pivot = new double[3];

    private double mass;
    private double grossMass;

    public void clear() {
        sum.set(0, 0, 0, 0, 0, 0);
        Triples.set(firstMoment, 0, 0, 0);
        mass = 0;
        grossMass = 0;
    }

    /** A negative mass, with a negative tensor, is a cut-out. */
    public void add(double partMass) {
        if (grossMass == 0) {
            Triples.scale(1, position, pivot);
        }
        double x = position[0] - pivot[0];
        double y = position[1] - pivot[1];
        double z = position[2] - pivot[2];
        part.turn(orientation.rows);
        part.addPointMass(partMass, x, y, z);
        sum.addScaled(1, part);
        Triples.set(
                firstMoment,
                firstMoment[0] + partMass * x,
                firstMoment[1] + partMass * y,
                firstMoment[2] + partMass * z);
        mass += partMass;
        grossMass += Math.abs(partMass);
    }

    /** Zero where the cut-outs cancel the rest to within rounding. */
    public double mass() {
        return Math.abs(mass) <= PrincipalFrame.EQUAL * grossMass ? 0 : mass;
    }

    /** The centre of mass, and the tensor about it. Both are NaN unless the mass is positive. */
    public void total(double[] centre, Tensor inertia) {
        Triples.scale(mass() > 0 ? 1 / mass : Double.NaN, firstMoment, centre);
        inertia.set(0, 0, 0, 0, 0, 0);
        inertia.addPointMass(-mass, centre[0], centre[1], centre[2]);
        inertia.addScaled(1, sum);
        inertia.dropRounding();
        Triples.set(centre, centre[0] + pivot[0], centre[1] + pivot[1], centre[2] + pivot[2]);
    }
}
