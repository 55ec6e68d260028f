package org.polhode.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void aGridWhoseEndsAreMissingStillGetsOneCellForEachPoint() {
        Axis.Cells cells = new Axis("kx", 0, 1, false, 0.25).cells(-0.75, 0.5, 40, 100);
        assertThat(cells).isEqualTo(new Axis.Cells("kx", -0.875, 0.625, 6));
        assertThat(new Axis("kx", 0, 1, false, 0).cells(-0.75, 0.5, 40, 100))
                .isEqualTo(new Axis.Cells("kx", -0.75, 0.5, 40));
    }
}
