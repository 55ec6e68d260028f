package org.polhode.internal.job;

import java.io.Serializable;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Study;

/** A study on its way to an executor, which reads it again as it would from a manifest and needs no local file. */
public record PortableStudy(Object document) implements Serializable {
    public static PortableStudy of(Study study) {
        return new PortableStudy(study.document().plain());
    }

    public Study open() {
        return new Study(Node.of(document, Place.of("the study")));
    }
}
