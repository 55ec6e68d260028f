package org.polhode.body;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The eigenvalues and eigenvectors of an inertia tensor.
 *
 * @param moments in kg m², ascending
 * @param axes their direction cosines: right-handed unit vectors, the first two with their largest component positive
 */
public record PrincipalAxes(List<Double> moments, List<Vector3D> axes) {
    public PrincipalAxes {
        moments = List.copyOf(moments);
        axes = List.copyOf(axes);
    }

    /** The angles in radians from x, y and z to the axis with this index, which is 0, 1 or 2. */
    public List<Double> directionAngles(int index) {
        return Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                .map(bodyAxis -> Vector3D.angle(bodyAxis, axes.get(index)))
                .toList();
    }
}
