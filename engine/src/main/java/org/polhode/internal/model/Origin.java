package org.polhode.internal.model;

import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Section;

/**
 * Where an effect stands in its study.
 *
 * @param noun what kind of thing it is, such as "slider"
 * @param path its key path, such as {@code sliders.tube}
 */
public record Origin(String noun, String path, Place place) {
    public static Origin of(String noun, Section section) {
        return new Origin(noun, section.path(), section.place());
    }

    /** The name of one of its columns. */
    public String column(String ending) {
        return path.replace('.', '_') + "_" + ending;
    }

    /** Its own name within its list; empty for a short form. */
    public String name() {
        return path.replaceFirst("^[^.]*\\.?", "");
    }

    /** As in "the damper", "slider 2" or "slider "tube"". */
    public String title() {
        String name = name();
        return name.isEmpty() ? "the " + noun : noun + " " + (name.matches("\\d+") ? name : Words.quote(name));
    }
}
