package org.polhode.internal.body;

/** Uniform solids. Each has its centre of mass at its origin, and its axis, if it has one, along z. */
public enum Shape {
    POINT,
    /** Thin; its size is the length. */
    ROD,
    /** Its sizes are the edges along x, y and z. */
    BOX,
    /** Its sizes are the length and the radius. */
    CYLINDER,
    /** Its sizes are the length, the outer radius and the inner radius. */
    HOLLOW_CYLINDER,
    /** Its size is the radius. */
    SPHERE;

    /** The tensor about the centre of mass. Sizes that the shape does not have are zero. */
    public void fill(double mass, double first, double second, double third, Tensor result) {
        double a = first * first;
        double b = second * second;
        double c = third * third;
        switch (this) {
            case BOX -> result.set(mass * (b + c) / 12, mass * (a + c) / 12, mass * (a + b) / 12, 0, 0, 0);
            case SPHERE -> result.set(0.4 * mass * a, 0.4 * mass * a, 0.4 * mass * a, 0, 0, 0);
            case POINT, ROD, CYLINDER, HOLLOW_CYLINDER -> {
                double transverse = mass * (a + 3 * (b + c)) / 12;
                result.set(transverse, transverse, mass * (b + c) / 2, 0, 0, 0);
            }
        }
    }
}
