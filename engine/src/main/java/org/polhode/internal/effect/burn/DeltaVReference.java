package org.polhode.internal.effect.burn;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.reference.ReferenceRamp;
import org.polhode.internal.theory.Spacecraft;

/** The velocity gained, integrated in inertial axes: those of the first burn's two azimuths and its direction. */
final class DeltaVReference implements ReferencePart {
    private final ReferenceRamp[] thrusts;
    private final Vector3D[] lines;
    private final int firstAxis;
    private final int thirdAxis;
    private final int gained;

    DeltaVReference(List<Motor> motors, ReferenceCraft craft) {
        Spacecraft sample = craft.sample;
        Aim aim = motors.get(0).aim();
        thrusts = motors.stream()
                .map(motor -> new ReferenceRamp(motor.thrust(), sample, false))
                .toArray(ReferenceRamp[]::new);
        lines = motors.stream()
                .map(motor -> craft.fromBody(motor.aim().in(sample, Aim.THRUST)))
                .toArray(Vector3D[]::new);
        firstAxis = craft.addDirection(craft.fromBody(aim.in(sample, Aim.AZIMUTH_0)));
        thirdAxis = craft.addDirection(craft.fromBody(aim.in(sample, Aim.MEANT)));
        double impulse =
                motors.stream().mapToDouble(motor -> motor.impulse(sample)).sum();
        gained = craft.addState(Vector3D.ZERO, impulse > 0 ? impulse / sample.locked.mass : 1);

        ToDoubleFunction<ReferenceHub> error = hub -> ReferenceCraft.degrees(hub.vector(gained), Vector3D.PLUS_K);
        craft.addFinal("delta_v_m_s", hub -> hub.vector(gained).getNorm());
        craft.addFinal("delta_v_error_deg", error);
        craft.addFinal(
                "delta_v_error_x_deg",
                hub -> error.applyAsDouble(hub) * Math.cos(hub.vector(gained).getAlpha()));
        craft.addFinal(
                "delta_v_error_y_deg",
                hub -> error.applyAsDouble(hub) * Math.sin(hub.vector(gained).getAlpha()));
    }

    @Override
    public double switchAt(double time) {
        return Arrays.stream(thrusts)
                .mapToDouble(thrust -> thrust.switchAt(time))
                .min()
                .orElseThrow();
    }

    @Override
    public void finish(ReferenceHub hub) {
        Vector3D push = Vector3D.ZERO;
        for (int i = 0; i < thrusts.length; i++) {
            push = push.add(thrusts[i].value(hub) / hub.craftMass(), lines[i]);
        }
        Vector3D first = hub.vector(firstAxis);
        Vector3D third = hub.vector(thirdAxis);
        hub.setRate(
                gained,
                new Vector3D(
                        ReferenceHub.dot(push, first),
                        ReferenceHub.dot(push, ReferenceHub.cross(third, first)),
                        ReferenceHub.dot(push, third)));
    }
}
