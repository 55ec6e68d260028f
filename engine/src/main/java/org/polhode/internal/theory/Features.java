package org.polhode.internal.theory;

import org.jspecify.annotations.Nullable;

/**
 * Which effects a study has. They are the same for all of its samples, and decide which states are integrated.
 *
 * @param orbit the line that the spin axis should keep to, or null without an orbit
 * @param eccentric whether any sample's orbit is
 */
public record Features(
        boolean damper,
        boolean rotor,
        boolean torque,
        @Nullable Target orbit,
        boolean eccentric) {
    public static final Features RIGID = new Features(false, false, false, null, false);

    /** A line in the orbit frame. */
    public enum Target {
        NADIR,
        NORMAL
    }

    /** Whether the angular momentum can change, so that the pointing angle is watched and not the nutation angle. */
    public boolean hasOutsideTorque() {
        return torque || orbit != null;
    }

    /** Whether the torque-free rigid body's polhode says anything about the motion. */
    public boolean hasPolhode() {
        return !rotor && orbit == null;
    }
}
