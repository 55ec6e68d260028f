package org.polhode.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
    /** The standard conversion factors, to seven digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RATE     | 1 rpm                  | 0.1047198
            RATE     | 1 RPM                  | 0.1047198
            RATE     | 1 rev/min              | 0.1047198
            RATE     | 1°/s                   | 0.01745329
            RATE     | 1 degrees per second   | 0.01745329
            RATE     | 86400 deg/day          | 0.01745329
            RATE     | −2 rad s^-1            | -2
            ANGLE    | 1 rad                  | 57.29578
            ANGLE    | 60 arcmin              | 1
            TIME     | 1.5 h                  | 5400
            TIME     | 2d                     | 172800
            LENGTH   | 1 ft                   | 0.3048
            MASS     | 1 slug                 | 14.59390
            INERTIA  | 1 slug*ft^2            | 1.355818
            INERTIA  | 1 slug-ft2             | 1.355818
            INERTIA  | 1 lb*in^2              | 2.926397e-4
            INERTIA  | 1 lbm·ft²              | 4.214011e-2
            INERTIA  | 1 lb-in-s^2            | 0.1129848
            INERTIA  | 1e9 g*mm^2             | 1
            INERTIA  | 2 kgm2                 | 2
            INERTIA  | 1 grams * square millimeters | 1e-9
            MOMENTUM | 3 Nms                  | 3
            MOMENTUM | 3 N m s/rad            | 3
            MOMENTUM | 3 kg m^2/s             | 3
            MOMENTUM | 30 mNms                | 0.03
            TORQUE   | 1 ft-lb                | 1.355818
            TORQUE   | 1 ozf*in               | 7.061552e-3
            NUMBER   | 99.73%                 | 0.9973
            """)
    void unitsConvertByTheirStandardFactors(String name, String text, double expected)
            throws ReflectiveOperationException {
        Dimension dimension = (Dimension) Dimension.class.getField(name).get(null);
        assertThat(read(text, dimension)).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void equalAmountsInDifferentUnitsAreTheSameDouble() {
        assertThat(read("10 rpm", Dimension.RATE)).isEqualTo(read("60 deg/s", Dimension.RATE));
        assertThat(read("1100 mm", Dimension.LENGTH)).isEqualTo(1.1);
        assertThat(read("0.1 deg", Dimension.ANGLE)).isEqualTo(0.1);
    }

    private static double read(String text, Dimension dimension) {
        return Measure.read(new Scalar(Place.of("test"), text), dimension).value();
    }
}
