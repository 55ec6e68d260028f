package org.polhode.internal.theory;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.Attitude;

/**
 * A spacecraft at one time. Vectors are in body axes.
 *
 * @param turn the attitude against the body's own initial axes, which are inertial
 * @param inOrbit the attitude against the orbit frame, if there is one
 * @param extras the values of the trace's further columns
 */
public record State(
        Vector3D rate,
        Vector3D momentum,
        double energy,
        Attitude turn,
        @Nullable Attitude inOrbit,
        List<Double> extras) {}
