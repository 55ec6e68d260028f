package org.polhode.internal.decision;

/** A point in standard normal space, with its severity. */
@SuppressWarnings("ArrayRecordComponent")
record Probe(double[] point, double severity) {
    double distance() {
        return Math.sqrt(dot(point, point));
    }

    /** How far another point lies along this one's direction. */
    double along(double[] other) {
        return dot(point, other) / distance();
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
