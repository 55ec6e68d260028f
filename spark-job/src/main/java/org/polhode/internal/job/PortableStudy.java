package org.polhode.internal.job;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Study;
import org.polhode.internal.table.CaseTable;

/** A study on its way to an executor, which reads it again as it would from a manifest and needs no local file. It is
 * broadcast, so that a large table travels once to each executor and not with every task. */
public record PortableStudy(Object document, @Nullable CaseTable table) implements Serializable {
    public static PortableStudy of(Study study) {
        return new PortableStudy(study.document().plain(), study.table().orElse(null));
    }

    public Study open() {
        return new Study(Node.of(document, Place.of("the study")), table);
    }
}
