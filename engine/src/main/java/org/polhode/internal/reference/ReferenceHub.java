package org.polhode.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.math.Triples;

/**
 * The hub at one instant, in the reference equations. Vectors are on the locked craft's principal axes. It solves
 *
 * <pre>
 * m a + Σ m A = F
 * I ω' + h' + ω × (I ω + h) + Σ m p × A = M</pre>
 *
 * by building the mass matrix entry by entry.
 */
public final class ReferenceHub {
    /** In seconds: from the start, and from the last switch. */
    public double time;

    public double elapsed;

    public Vector3D rate = Vector3D.ZERO;
    public double mass;

    /** Of the hub's centre in its structure, since the start. */
    public Vector3D centreDrift = Vector3D.ZERO;

    /** What the attitude turns at. */
    public Vector3D turnRate = Vector3D.ZERO;

    public Vector3D acceleration = Vector3D.ZERO;
    public Vector3D angularAcceleration = Vector3D.ZERO;

    double[] state = {};
    double[] slope = {};

    private final double[][] drained = new double[3][3];
    private double[][] inertia = drained;

    /** The rows of ω' and then of a, each with its right side last. */
    private final double[][] system = new double[6][7];

    private final List<PointMass> masses = new ArrayList<>();
    private final double[] relativeMomentum = new double[3];
    private boolean isDiagonal;

    private record PointMass(double mass, Vector3D place, Vector3D velocity) {}

    void begin(double[] y, double[][] startingInertia, boolean diagonal, double startingMass) {
        state = y;
        rate = vector(0);
        turnRate = rate;
        mass = startingMass;
        centreDrift = Vector3D.ZERO;
        boolean wasCoupled = !isDiagonal;
        isDiagonal = diagonal;
        inertia = startingInertia;
        Triples.set(relativeMomentum, 0, 0, 0);
        if (wasCoupled) {
            for (double[] row : system) {
                Arrays.fill(row, 0);
            }
            masses.clear();
        } else {
            for (int i = 0; i < 3; i++) {
                system[i][i] = 0;
                system[i][6] = 0;
            }
        }
    }

    public double scalar(int index) {
        return state[index];
    }

    public Vector3D vector(int index) {
        return new Vector3D(state[index], state[index + 1], state[index + 2]);
    }

    public void setRate(int index, double value) {
        slope[index] = value;
    }

    public void setRate(int index, Vector3D value) {
        slope[index] = value.getX();
        slope[index + 1] = value.getY();
        slope[index + 2] = value.getZ();
    }

    /** The plain product: Hipparchus's own works in extended precision, which would slow these equations unfairly. */
    public static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }

    /** Plain, like {@link #cross}. */
    public static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    public static Vector3D times(double[][] matrix, Vector3D v) {
        return new Vector3D(
                matrix[0][0] * v.getX() + matrix[0][1] * v.getY() + matrix[0][2] * v.getZ(),
                matrix[1][0] * v.getX() + matrix[1][1] * v.getY() + matrix[1][2] * v.getZ(),
                matrix[2][0] * v.getX() + matrix[2][1] * v.getY() + matrix[2][2] * v.getZ());
    }

    public void addInertia(double share, double[][] change) {
        isDiagonal = false;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                drained[i][j] = inertia[i][j] + share * change[i][j];
            }
        }
        inertia = drained;
    }

    /** Adds to h. */
    public void addMomentum(Vector3D momentum) {
        relativeMomentum[0] += momentum.getX();
        relativeMomentum[1] += momentum.getY();
        relativeMomentum[2] += momentum.getZ();
    }

    /** Counts a mass in the totals. Its velocity is against the hub. */
    public void addMass(double pointMass, Vector3D place, Vector3D velocity) {
        masses.add(new PointMass(pointMass, place, velocity));
    }

    public void addTorque(Vector3D torque) {
        system[0][6] += torque.getX();
        system[1][6] += torque.getY();
        system[2][6] += torque.getZ();
    }

    public void addForce(Vector3D force, Vector3D place) {
        addTorque(cross(place, force));
        if (!masses.isEmpty()) {
            system[3][6] += force.getX();
            system[4][6] += force.getY();
            system[5][6] += force.getZ();
        }
    }

    /** For a sphere, whose h' has the term −J ω'. */
    public void freeSphere(double moment) {
        for (int i = 0; i < 3; i++) {
            system[i][i] -= moment;
        }
    }

    /** For a wheel, whose h' has the term −J g (g·ω'). */
    public void freeWheel(double moment, Vector3D axis) {
        addOuter(-moment, axis.toArray());
    }

    /** For a mass that the hub carries with it along a unit direction. */
    public void carryAlong(double pointMass, Vector3D place, Vector3D direction) {
        Vector3D arm = cross(place, direction);
        addOuter(pointMass, arm.getX(), arm.getY(), arm.getZ(), direction.getX(), direction.getY(), direction.getZ());
    }

    private void addOuter(double weight, double... row) {
        isDiagonal = false;
        for (int i = 0; i < row.length; i++) {
            for (int j = 0; j < row.length; j++) {
                system[i][j] += weight * row[i] * row[j];
            }
        }
    }

    /** The acceleration of a point that the rate alone causes: centripetal and Coriolis. */
    public Vector3D swirl(Vector3D place, Vector3D velocity) {
        return cross(rate, cross(rate, place).add(2, velocity));
    }

    /** The rest of it, once the hub's accelerations are known. */
    public Vector3D carried(Vector3D place) {
        return acceleration.add(cross(angularAcceleration, place));
    }

    /** The whole craft's inertia, about its centre of mass, times a vector. */
    public Vector3D craftInertiaTimes(Vector3D vector) {
        return withMasses(vector, 0);
    }

    /** H, about the craft's centre of mass. */
    public Vector3D momentum() {
        return withMasses(rate, 1).add(new Vector3D(relativeMomentum));
    }

    public double craftMass() {
        double total = mass;
        for (PointMass point : masses) {
            total += point.mass;
        }
        return total;
    }

    /** Sums over the hub and the masses, each about the craft's centre. */
    private Vector3D withMasses(Vector3D turning, double shareOfVelocity) {
        Vector3D sum = times(inertia, turning);
        if (masses.isEmpty()) {
            return sum;
        }
        double total = craftMass();
        Vector3D centre = Vector3D.ZERO;
        for (PointMass point : masses) {
            centre = centre.add(point.mass / total, point.place);
        }
        for (PointMass point : masses) {
            Vector3D velocity = cross(turning, point.place).add(shareOfVelocity, point.velocity);
            sum = sum.add(point.mass, cross(point.place.subtract(centre), velocity));
        }
        return sum;
    }

    void solve() {
        double x = rate.getX();
        double y = rate.getY();
        double z = rate.getZ();
        double[] h = relativeMomentum;
        system[0][6] += h[1] * z - h[2] * y;
        system[1][6] += h[2] * x - h[0] * z;
        system[2][6] += h[0] * y - h[1] * x;
        if (isDiagonal) {
            // In differences of the moments, which are exactly zero for a symmetric body.
            angularAcceleration = new Vector3D(
                    (system[0][6] + (inertia[1][1] - inertia[2][2]) * y * z) / (inertia[0][0] + system[0][0]),
                    (system[1][6] + (inertia[2][2] - inertia[0][0]) * z * x) / (inertia[1][1] + system[1][1]),
                    (system[2][6] + (inertia[0][0] - inertia[1][1]) * x * y) / (inertia[2][2] + system[2][2]));
        } else {
            addTorque(cross(times(inertia, rate), rate));
            eliminate(masses.isEmpty() ? 3 : 6);
        }
        setRate(0, angularAcceleration);
    }

    /** Gauss's method. The matrix is positive definite, so it needs no pivoting. */
    private void eliminate(int size) {
        for (int i = 0; i < 3; i++) {
            system[3 + i][3 + i] += size == 6 ? mass : 0;
            for (int j = 0; j < 3; j++) {
                system[i][j] += inertia[i][j];
            }
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = pivot + 1; row < size; row++) {
                double factor = system[row][pivot] / system[pivot][pivot];
                for (int column = pivot + 1; column < 7; column++) {
                    system[row][column] -= factor * system[pivot][column];
                }
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int column = row + 1; column < size; column++) {
                system[row][6] -= system[row][column] * system[column][6];
            }
            system[row][6] /= system[row][row];
        }
        angularAcceleration = new Vector3D(system[0][6], system[1][6], system[2][6]);
        acceleration = new Vector3D(system[3][6], system[4][6], system[5][6]);
    }
}
