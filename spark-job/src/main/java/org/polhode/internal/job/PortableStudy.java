package org.polhode.internal.job;

import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.study.Study;
import org.polhode.internal.table.CaseTable;

/**
 * A study on its way to an executor, which reads it again as it would from a manifest and needs no local file.
 *
 * <p>It is broadcast, so that a large table travels once to each executor and not with every task. It travels as plain
 * bytes, because an analyst's application may use Kryo, which cannot rebuild a record.
 */
public final class PortableStudy implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;
    private transient @Nullable Study opened;

    private record Content(Object document, @Nullable CaseTable table, Study.Draws draws) implements Serializable {}

    private PortableStudy(byte[] bytes) {
        this.bytes = bytes;
    }

    public static PortableStudy of(Study study) {
        return new PortableStudy(SerializationUtils.serialize(
                new Content(study.document().plain(), study.table().orElse(null), study.draws())));
    }

    /** An executor's tasks share one reading. */
    public synchronized Study open() {
        if (opened == null) {
            Content content = SerializationUtils.deserialize(bytes);
            opened = new Study(
                    Node.of(content.document, Place.of("the study")), content.table, Catalogue.STANDARD, content.draws);
        }
        return opened;
    }
}
