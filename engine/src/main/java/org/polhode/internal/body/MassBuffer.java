package org.polhode.internal.body;

import org.polhode.internal.math.Triples;

/** Mass properties that can be changed in place, in the body's axes and coordinates. */
public final class MassBuffer {
    /** In kg; NaN if it is not known. */
    public double mass = Double.NaN;

    public final double[] centre = new double[3];

    /** About the centre. */
    public final Tensor inertia = new Tensor();

    public void clear() {
        mass = 0;
        Triples.set(centre, 0, 0, 0);
        inertia.set(0, 0, 0, 0, 0, 0);
    }

    public void copy(MassBuffer other) {
        mass = other.mass;
        Triples.scale(1, other.centre, centre);
        inertia.copy(other.inertia);
    }

    /** Adds another body, or takes it out for a sign of −1. */
    public void add(MassBuffer other, double sign) {
        inertia.addScaled(sign, other.inertia);
        addPoint(sign * other.mass, other.centre[0], other.centre[1], other.centre[2]);
        inertia.dropRounding();
    }

    public void addPoint(double pointMass, double x, double y, double z) {
        double share = pointMass / (mass + pointMass);
        double dx = x - centre[0];
        double dy = y - centre[1];
        double dz = z - centre[2];
        inertia.addPointMass(mass * share, dx, dy, dz);
        Triples.set(centre, centre[0] + share * dx, centre[1] + share * dy, centre[2] + share * dz);
        mass += pointMass;
    }
}
