package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.polhode.internal.body.Assembly;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.theory.Spacecraft;

/** A body that is the sum of its {@code parts}. */
record ByParts(List<Part> parts) implements BodyForm {
    private static final String EXAMPLE = "{name: bus, shape: box, mass: 100 kg, size: [1 m, 1 m, 2 m]}";

    static ByParts read(Section body) {
        Node list = body.mapping().require("parts", "");
        List<Part> parts = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Node item : list.list("[" + EXAMPLE + "]")) {
            Mapping mapping = item.mapping(EXAMPLE);
            String name = Study.partKey(mapping, parts.size());
            if (!names.add(name)) {
                throw mapping.place()
                        .error("two parts go by the name " + Words.quote(name)
                                + " in the results' columns. Rename one.");
            }
            Place place = mapping.place().child(name, mapping.place().line());
            parts.add(Part.read(body.child("parts." + name, (Mapping) mapping.movedTo(place))));
        }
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
        return new ByParts(List.copyOf(parts));
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        Assembly assembly = craft.assembly;
        assembly.clear();
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).addTo(assembly, values);
        }
        assembly.total(craft.centreOfMass, craft.inertia);
        craft.mass = assembly.mass();
    }
}
