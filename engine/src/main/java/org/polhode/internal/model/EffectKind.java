package org.polhode.internal.model;

import java.util.List;
import java.util.function.Function;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Section;

/**
 * A kind of effect, as a study knows it.
 *
 * @param keys those at the top of a study that belong to it
 * @param reader is given the whole study, and only if it has one of those keys
 * @param usesMass whether it needs the body's mass and centre, which a case table can then supply
 */
public record EffectKind(List<Key> keys, Reader reader, boolean usesMass) {
    public EffectKind(List<Key> keys, Reader reader) {
        this(keys, reader, false);
    }

    public EffectKind usingMass() {
        return new EffectKind(keys, reader, true);
    }

    /** Makes a study's effects of one kind. */
    public interface Reader {
        /** The earlier effects start with the rigid body. */
        List<? extends Effect> read(Section study, List<Effect> earlier);
    }

    /** A kind with one key, which is a section or a list of them. */
    public static EffectKind of(Key key, Function<Section, Effect> reader) {
        return new EffectKind(
                List.of(key),
                (study, earlier) -> key.form() == Key.Form.LIST
                        ? study.items(key.name()).stream().map(reader).toList()
                        : List.of(reader.apply(study.child(key.name()))));
    }
}
