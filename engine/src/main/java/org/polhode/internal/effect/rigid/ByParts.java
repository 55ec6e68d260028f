package org.polhode.internal.effect.rigid;

import java.util.List;
import org.polhode.internal.body.Assembly;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Node;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Spacecraft;

/** A body that is the sum of its {@code parts}. */
record ByParts(List<Part> parts) implements BodyForm {
    static ByParts read(Section body) {
        Node list = body.mapping().require("parts", "");
        List<Part> parts = body.items("parts").stream().map(Part::read).toList();
        double mass = parts.stream()
                .mapToDouble(part -> part.mass().distribution().nominal())
                .sum();
        double gross = parts.stream()
                .mapToDouble(part -> Math.abs(part.mass().distribution().nominal()))
                .sum();
        if (!(mass > PrincipalFrame.EQUAL * gross)) {
            throw list.place()
                    .error(
                            "the masses add up to " + Dimension.MASS.show(mass)
                                    + ", and the total mass must be above zero. Only a cut-out has a negative mass: check the signs.");
        }
        return new ByParts(parts);
    }

    @Override
    public void build(Spacecraft craft) {
        Assembly assembly = craft.assembly;
        assembly.clear();
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).addTo(assembly, craft);
        }
        assembly.total(craft.locked.centre, craft.inertia);
        craft.locked.mass = assembly.mass();
    }
}
