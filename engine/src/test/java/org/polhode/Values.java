package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** One row's values by column name. Equality is bit for bit. */
public record Values(Map<String, Object> cells) {
    public Object get(String column) {
        assertThat(cells).containsKey(column);
        return cells.get(column);
    }

    /** NaN for null. */
    public double number(String column) {
        return get(column) == null ? Double.NaN : ((Number) get(column)).doubleValue();
    }

    public Vector3D rate() {
        return new Vector3D(number("wx_rad_s"), number("wy_rad_s"), number("wz_rad_s"));
    }

    public Vector3D finalRate() {
        return new Vector3D(number("wx_final_rad_s"), number("wy_final_rad_s"), number("wz_final_rad_s"));
    }

    public RealMatrix inertia() {
        return MatrixUtils.createRealMatrix(new double[][] {
            {number("ixx_kg_m2"), number("ixy_kg_m2"), number("ixz_kg_m2")},
            {number("ixy_kg_m2"), number("iyy_kg_m2"), number("iyz_kg_m2")},
            {number("ixz_kg_m2"), number("iyz_kg_m2"), number("izz_kg_m2")}
        });
    }
}
