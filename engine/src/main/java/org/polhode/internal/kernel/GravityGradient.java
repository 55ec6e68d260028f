package org.polhode.internal.kernel;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.theory.Spacecraft;

/**
 * The torque of a Kepler orbit, 3 n² (a / r)³ c × I c, with the nadir c and the orbit normal b as states.
 *
 * <p>With ρ = 1 + e cos f, the true anomaly has f' = k ρ² and the torque is 3 k² ρ³ c × I c, where k = n (1 − e²)^−3/2.
 * An eccentric orbit adds the state (ρ, e sin f, 0); a circular one has ρ = 1 and does without.
 */
final class GravityGradient implements Effect {
    final int nadir;
    final int normal;
    private final int torqueGain;
    private final int orbitRateGain;
    /** Gains that are 1 throughout. */
    private final int[] ones;

    private final @Nullable Anomaly anomaly;
    private final double[] inPrincipal = new double[3];

    GravityGradient(Equations equations, int rate, boolean eccentric) {
        nadir = equations.state();
        normal = equations.state();
        anomaly = eccentric ? new Anomaly(equations) : null;
        int relativeRate = equations.helper();
        IntStream.Builder unitGains = IntStream.builder().add(equations.addLinear(relativeRate, rate));
        if (anomaly == null) {
            orbitRateGain = equations.addLinear(relativeRate, normal);
            torqueGain = equations.addPairs(rate, nadir);
        } else {
            int pairs = equations.helper();
            unitGains.add(equations.addPairs(pairs, nadir));
            orbitRateGain = equations.addScaled(relativeRate, anomaly.squared, normal);
            torqueGain = equations.addScaled(rate, anomaly.cubed, pairs);
        }
        unitGains.add(equations.addCross(nadir, nadir, relativeRate)).add(equations.addCross(normal, normal, rate));
        ones = unitGains.build().toArray();
    }

    @Override
    public double fastestRate(Spacecraft craft) {
        return 2 * craft.anomalyRateScale();
    }

    @Override
    public void load(Lane lane) {
        Spacecraft craft = lane.craft;
        double k = craft.anomalyRateScale() / lane.rateUnit;
        loadDirection(lane, nadir, 1, craft.attitude.rows[2]);
        loadDirection(lane, normal, -1, craft.attitude.rows[1]);
        for (int gain : ones) {
            lane.fill(gain, 1);
        }
        lane.fill(orbitRateGain, -k);
        for (int i = 0; i < 3; i++) {
            lane.set(torqueGain, i, -3 * k * k * RigidBody.gain(craft, i));
        }
        if (anomaly != null) {
            anomaly.load(lane, k);
        }
    }

    private void loadDirection(Lane lane, int state, double sign, double[] inBody) {
        lane.craft.principal.toPrincipal(inBody, inPrincipal);
        Spacecraft.dropRounding(inPrincipal);
        lane.set(state, sign, inPrincipal);
    }

    /** (ρ, e sin f, 0)' = k ρ² (−e sin f, ρ − 1, 0). The helpers are the state times ρ and ρ². */
    private static final class Anomaly {
        final int squared;
        final int cubed;
        private final int state;
        private final int pole;
        private final int squaredGain;
        private final int cubedGain;
        private final int turnGain;
        private final int offsetGain;

        Anomaly(Equations equations) {
            state = equations.state();
            squared = equations.helper();
            cubed = equations.helper();
            pole = equations.constant();
            squaredGain = equations.addScaled(squared, state, state);
            cubedGain = equations.addScaled(cubed, squared, state);
            turnGain = equations.addTurned(state, cubed, pole);
            offsetGain = equations.addTurned(state, squared, pole);
        }

        void load(Lane lane, double k) {
            lane.set(state, 0, lane.craft.closeness());
            lane.set(state, 1, lane.craft.eccentricity * Degrees.sin(lane.craft.trueAnomalyDeg));
            lane.set(pole, 2, 1.0);
            lane.fill(squaredGain, 1);
            lane.fill(cubedGain, 1);
            lane.fill(turnGain, -k);
            lane.set(offsetGain, 1, k);
        }
    }
}
