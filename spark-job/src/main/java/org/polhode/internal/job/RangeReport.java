package org.polhode.internal.job;

import java.io.Serializable;
import java.util.TreeSet;
import org.polhode.internal.sweep.Tally;

/**
 * What tasks tell the driver: counts, never rows.
 *
 * @param backEnds the integrators that ran, by name
 * @param notices why one of them was slower than it could be
 */
public record RangeReport(Tally tally, long rowsComputed, TreeSet<String> backEnds, TreeSet<String> notices)
        implements Serializable {
    static RangeReport ofEarlier(Tally tally) {
        return new RangeReport(tally, 0, new TreeSet<>(), new TreeSet<>());
    }

    RangeReport merge(RangeReport other) {
        backEnds.addAll(other.backEnds);
        notices.addAll(other.notices);
        return new RangeReport(tally.merge(other.tally), rowsComputed + other.rowsComputed, backEnds, notices);
    }
}
