package org.polhode.internal.effect.rigid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.Assembly;
import org.polhode.internal.body.Shape;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/**
 * One entry of {@code body.parts}.
 *
 * @param shape null for a given tensor
 * @param sizes as many as the shape takes, in the order of {@link Shape#fill}
 * @param axis the body axis that the part's own z lies along, if it has no orientation
 * @param fromBase whether the position is that of the part's −z end, and not of its centre
 */
record Part(
        @Nullable Shape shape,
        @Nullable TensorEntries tensor,
        Quantity mass,
        List<Quantity> sizes,
        Triple position,
        @Nullable Orientation orientation,
        int axis,
        boolean fromBase) {
    private static final String TENSOR = "tensor";
    static final List<String> SHAPES = Stream.concat(Words.labels(Shape.values()).stream(), Stream.of(TENSOR))
            .toList();

    static Part read(Section part) {
        Mapping mapping = part.mapping();
        String name = mapping.require("shape", "box").scalar().oneOf(SHAPES);
        Shape shape = name.equals(TENSOR) ? null : Shape.valueOf(name.toUpperCase(Locale.ROOT));
        List<String> sizeKeys = shape == null ? List.of("inertia") : sizeKeys(shape);
        List<String> keys = new ArrayList<>(List.of("name", "shape", "mass", "position", "orientation"));
        keys.addAll(sizeKeys);
        if (sizeKeys.contains("length")) {
            keys.addAll(List.of("axis", "anchor"));
        }
        mapping.allowOnly(keys);
        if (mapping.has("axis") && mapping.has("orientation")) {
            throw mapping.place().error("axis and orientation are given together. Keep one of the two.");
        }
        return new Part(
                shape,
                shape == null ? readTensor(part) : null,
                part.quantity("mass"),
                shape == null ? List.of() : readSizes(part, shape),
                Triple.read(part, "position"),
                mapping.has("orientation") ? Orientation.read(part.child("orientation")) : null,
                Spin.AXES.indexOf(part.label("axis")),
                part.label("anchor").equals("base"));
    }

    /** A draw may be anything, since only the whole body is judged. What is written out must make sense. */
    private static TensorEntries readTensor(Section part) {
        TensorEntries tensor = TensorEntries.read(part.requiredChild("inertia"));
        for (Quantity moment : List.of(tensor.xx(), tensor.yy(), tensor.zz())) {
            double least = moment.isDrawn()
                    ? moment.distribution().nominal()
                    : moment.distribution().lowest();
            if (least < 0) {
                throw Bounds.NOT_NEGATIVE.refusal(moment.place(), moment.show(least));
            }
        }
        return tensor;
    }

    private static List<String> sizeKeys(Shape shape) {
        return switch (shape) {
            case POINT -> List.of();
            case ROD -> List.of("length");
            case BOX -> List.of("size");
            case CYLINDER -> List.of("length", "radius");
            case HOLLOW_CYLINDER -> List.of("length", "radius", "inner_radius");
            case SPHERE -> List.of("radius");
        };
    }

    private static List<Quantity> readSizes(Section part, Shape shape) {
        if (shape == Shape.BOX) {
            part.mapping().require("size", "[1 m, 1 m, 2 m]");
            Triple edges = Triple.read(part, "size");
            return List.of(edges.x(), edges.y(), edges.z());
        }
        List<Quantity> sizes = sizeKeys(shape).stream().map(part::required).toList();
        if (shape == Shape.HOLLOW_CYLINDER
                && sizes.get(2).distribution().nominal()
                        > sizes.get(1).distribution().nominal()) {
            throw sizes.get(2)
                    .place()
                    .error(sizes.get(2).show(sizes.get(2).distribution().nominal())
                            + " is more than the radius, which is the outer one. Check the two.");
        }
        return sizes;
    }

    void addTo(Assembly assembly, Spacecraft craft) {
        double partMass = mass.in(craft);
        if (shape != null) {
            boolean insideOut = shape == Shape.HOLLOW_CYLINDER && size(2, craft) > size(1, craft);
            shape.fill(
                    insideOut ? Double.NaN : partMass, size(0, craft), size(1, craft), size(2, craft), assembly.part);
        } else if (tensor != null) {
            tensor.fill(craft, assembly.part);
            assembly.part.scale(partMass < 0 ? -1 : 1);
        }
        if (orientation != null) {
            orientation.fill(craft, assembly.orientation);
        } else {
            assembly.orientation.carry(2, axis, 1);
        }
        position.fill(craft, assembly.position);
        for (int i = 0; fromBase && i < 3; i++) {
            assembly.position[i] += assembly.orientation.rows[i][2] * size(0, craft) / 2;
        }
        assembly.add(partMass);
    }

    private double size(int index, Spacecraft craft) {
        return index < sizes.size() ? sizes.get(index).in(craft) : 0;
    }
}
