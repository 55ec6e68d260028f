package org.polhode.internal.math;

/** A rotation as a mutable matrix that turns body vectors into reference vectors, for code that may not allocate. */
public final class DirectionCosines {
    /** Row i is reference axis i, in body axes. */
    public final double[][] rows = new double[3][3];

    public DirectionCosines() {
        reset();
    }

    public void reset() {
        for (int i = 0; i < 3; i++) {
            Triples.set(rows[i], 0, 0, 0);
            rows[i][i] = 1;
        }
    }

    /** Becomes the smallest turn that carries a body axis onto one end of a reference axis. A half turn is about x. */
    public void carry(int bodyAxis, int referenceAxis, int end) {
        reset();
        if (bodyAxis != referenceAxis) {
            about(3 - bodyAxis - referenceAxis, referenceAxis == Triples.next(bodyAxis) ? 90 * end : -90 * end);
        } else if (end < 0) {
            about(0, 180);
        }
    }

    /** Turns the body further, about one of its own axes. */
    public void about(int axis, double degrees) {
        if (degrees == 0) {
            return;
        }
        double cosine = Degrees.cos(degrees);
        double sine = Degrees.sin(degrees);
        int p = Triples.next(axis);
        int q = Triples.previous(axis);
        for (double[] row : rows) {
            double alongP = row[p];
            row[p] = cosine * alongP + sine * row[q];
            row[q] = cosine * row[q] - sine * alongP;
        }
    }

    /** Turns the body further, by a quaternion of any length in its own axes. One of no length is no turn. */
    public void byQuaternion(double w, double x, double y, double z) {
        double squared = w * w + x * x + y * y + z * z;
        double scale = squared > 0 ? 2 / squared : 0;
        // Each row is a fixed vector in body axes, so it turns backwards: with t = v × u, v gains (w t + t × u) 2 /
        // |q|².
        for (double[] row : rows) {
            double tx = row[1] * z - row[2] * y;
            double ty = row[2] * x - row[0] * z;
            double tz = row[0] * y - row[1] * x;
            row[0] += scale * (w * tx + ty * z - tz * y);
            row[1] += scale * (w * ty + tz * x - tx * z);
            row[2] += scale * (w * tz + tx * y - ty * x);
        }
    }
}
