package org.polhode.attitude;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Successive turns about the moving axes, which carry the reference axes onto the body's. 1 is x, 2 is y and 3 is z. */
public enum EulerSequence {
    XYX,
    XYZ,
    XZX,
    XZY,
    YXY,
    YXZ,
    YZX,
    YZY,
    ZXY,
    /** 313: precession, nutation, spin. */
    ZXZ,
    /** 321: yaw, pitch, roll. */
    ZYX,
    ZYZ;

    /** Takes "321", "3-2-1" and "zyx" alike. */
    public static EulerSequence parse(String name) {
        String letters = name.strip()
                .toUpperCase(Locale.ROOT)
                .replace("-", "")
                .replace('1', 'X')
                .replace('2', 'Y')
                .replace('3', 'Z');
        return Arrays.stream(values())
                .filter(sequence -> sequence.name().equals(letters))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("not an Euler sequence. Write one of "
                        + Arrays.stream(values()).map(EulerSequence::digits).collect(joining(", "))));
    }

    /** As in "313". */
    public String digits() {
        return name().replace('X', '1').replace('Y', '2').replace('Z', '3');
    }

    /** The axis, 0 to 2 for x to z, of turn 0, 1 or 2. */
    public int axis(int turn) {
        return name().charAt(turn) - 'X';
    }

    boolean repeatsAxis() {
        return axis(0) == axis(2);
    }

    Vector3D direction(int turn) {
        return List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K).get(axis(turn));
    }
}
