package org.polhode.internal.effect.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Spacecraft;

/** The orbit in its true anomaly, with the textbook's cosine. */
final class OrbitReference implements ReferencePart {
    private final double meanMotion;
    private final double eccentricity;
    private final int nadir;
    private final int normal;
    private final int anomaly;
    private double anomalyRate;

    OrbitReference(Orbit orbit, ReferenceCraft craft) {
        Spacecraft sample = craft.sample;
        meanMotion = sample.frameMeanRate;
        eccentricity = orbit.eccentricity().in(sample);
        nadir = craft.addState(craft.fromBody(sample.attitude.rows[2]), 1);
        normal = craft.addDirection(craft.fromBody(sample.attitude.rows[1]).negate());
        anomaly = eccentricity == 0
                ? 0
                : craft.addState(Math.toRadians(orbit.trueAnomaly().in(sample)), 1);
        craft.reach(meanMotion);
        craft.setFrame(
                axis -> hub -> switch (axis) {
                    case 0 -> ReferenceHub.cross(hub.vector(nadir), hub.vector(normal));
                    case 1 -> hub.vector(normal).negate();
                    default -> hub.vector(nadir);
                },
                orbit.target() == Orbit.Target.NADIR ? nadir : normal);
    }

    @Override
    public void load(ReferenceHub hub) {
        double strength = 3 * meanMotion * meanMotion;
        anomalyRate = meanMotion;
        if (eccentricity != 0) {
            double oneLessESquared = 1 - eccentricity * eccentricity;
            double aOverR = (1 + eccentricity * Math.cos(hub.scalar(anomaly))) / oneLessESquared;
            anomalyRate *= aOverR * aOverR * Math.sqrt(oneLessESquared);
            strength *= aOverR * aOverR * aOverR;
            hub.setRate(anomaly, anomalyRate);
        }
        Vector3D down = hub.vector(nadir);
        hub.addTorque(ReferenceHub.cross(down, hub.craftInertiaTimes(down)).scalarMultiply(strength));
    }

    @Override
    public void finish(ReferenceHub hub) {
        hub.setRate(
                nadir, ReferenceHub.cross(hub.vector(nadir), hub.turnRate.subtract(anomalyRate, hub.vector(normal))));
    }
}
