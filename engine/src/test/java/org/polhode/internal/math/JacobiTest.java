package org.polhode.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JacobiTest {
    /** From mpmath's ellipfun at 120 digits. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.7, 0.3, 0.2933706586581196, 0.9559987743917359, 0.9778068136833756
            0.7, 5.5, -0.9981041753093174, -0.06154717889641514, 0.701378576923586
            0.001, 4.0, 0.9993295482073222, 0.0366122121668331, 0.03662584796690886
            0.001, 7.9, 0.9999999182591336, 0.0004043287351096164, 0.001078648025332461
            1e-09, 11.0, 0.9999999994421064, 3.340340156368928e-5, 3.340340157865781e-5
            1e-09, 21.0, 1.0, 1.351660118771979e-9, 1.681364052392783e-9
            1e-09, 50.0, -0.9999809533923911, -0.006171940735658048, 0.006171940735658129
            1e-09, -130.0, -0.9902108610991585, -0.1395795492228826, 0.1395795492228826
            1e-14, 33.0, 1.0, 6.634727542882844e-15, 1.200081703753075e-14
            1e-14, 100.0, -1.0, -9.804151606222819e-15, 1.400433464031053e-14
            1e-30, 40.0, 1.0, 8.496708510583178e-18, 8.496708510583178e-18
            1e-30, 69.0, 1.0, 2.04560628384471e-30, 2.276950826984404e-30
            """)
    void tinyValuesKeepTheirDigitsFarBeyondAQuarterPeriod(double kc, double u, double sn, double cn, double dn) {
        Jacobi jacobi = new Jacobi();
        jacobi.evaluate(u, kc, CompleteElliptic.quarterPeriod(kc));
        assertThat(jacobi.sign() * jacobi.sn).isCloseTo(sn, withinPercentage(1e-10));
        assertThat(jacobi.sign() * jacobi.cn).isCloseTo(cn, withinPercentage(1e-10));
        assertThat(jacobi.dn).isCloseTo(dn, withinPercentage(1e-10));
    }
}
