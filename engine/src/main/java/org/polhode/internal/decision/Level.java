package org.polhode.internal.decision;

import java.util.List;

/**
 * One of the nested sets that lead to failure: the points that are severe enough, or that lie far enough towards a known
 * piece of the failure region.
 *
 * @param guides the likeliest point of each such piece
 * @param reach how far towards one is enough, in standard deviations
 */
record Level(double severity, List<Probe> guides, double reach) {
    static Level above(double severity) {
        return new Level(severity, List.of(), 0);
    }

    boolean holds(Probe probe) {
        return probe.severity() > severity
                || (!Double.isNaN(probe.severity())
                        && guides.stream().anyMatch(guide -> guide.along(probe.point()) > reach));
    }
}
