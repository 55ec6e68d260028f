package org.polhode.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Turn;
import org.polhode.internal.theory.Spacecraft;

/** Scatter about any nominal body: errors of its tensor's entries, then a turn of the whole tensor. */
final class Tolerances implements Ingredient {
    private static final List<String> ENTRIES = List.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz");

    /** In the order of the entries. One that is a plain number is relative. */
    private final Quantity[] errors = new Quantity[6];

    private final Triple misalignment;
    private final boolean turns;

    Tolerances(Section body) {
        Section section = body.child("tolerances", "{moments: {sigma: 2%}}")
                .allowOnly("moments", "products", "ixx", "iyy", "izz", "ixy", "ixz", "iyz", "misalignment");
        for (int i = 0; i < errors.length; i++) {
            Optional<Node> given = section.mapping().find(ENTRIES.get(i));
            String group = i < 3 ? "moments" : "products";
            errors[i] = read(
                    section, ENTRIES.get(i), given.or(() -> section.mapping().find(group)), Dimension.INERTIA);
        }
        Optional<Node> angle = section.mapping().find("misalignment");
        turns = angle.isPresent();
        misalignment = new Triple(
                read(section, "misalignment.x", angle, Dimension.ANGLE),
                read(section, "misalignment.y", angle, Dimension.ANGLE),
                read(section, "misalignment.z", angle, Dimension.ANGLE));
    }

    private static Quantity read(Section section, String key, Optional<Node> node, Dimension absolute) {
        if (node.isEmpty()) {
            return section.add(key, absolute, new Distribution.Fixed(0));
        }
        if (node.get() instanceof Scalar bare) {
            throw bare.place()
                    .error(bare.describe() + " could be one sigma or a hard limit. Write {sigma: "
                            + Words.printable(bare.text()) + "} for a normal error, or {within: "
                            + Words.printable(bare.text()) + "} for a uniform one.");
        }
        Mapping spread = node.get().mapping("{sigma: 2%}").allowOnly("sigma", "within");
        String kind = spread.exactlyOneOf(List.of("sigma", "within"));
        Scalar text = spread.require(kind, "").scalar();
        Dimension dimension = absolute == Dimension.INERTIA && Measure.isPercentage(text) ? Dimension.NUMBER : absolute;
        double size = Measure.read(text, dimension).value();
        if (size < 0) {
            throw text.place().error(text.describe() + " is negative. Give the size of the scatter, without a sign.");
        }
        Distribution distribution = kind.equals("within") || size == 0
                ? new Distribution.Uniform(-size, size)
                : Distribution.Normal.between(0, size, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return section.add(key, spread.place(), dimension, distribution);
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        Tensor inertia = craft.inertia;
        inertia.set(
                scatter(inertia.xx, 0, values),
                scatter(inertia.yy, 1, values),
                scatter(inertia.zz, 2, values),
                scatter(inertia.xy, 3, values),
                scatter(inertia.xz, 4, values),
                scatter(inertia.yz, 5, values));
        if (turns) {
            Turn turn = craft.assembly.orientation;
            turn.reset();
            turn.about(0, misalignment.x().in(values));
            turn.about(1, misalignment.y().in(values));
            turn.about(2, misalignment.z().in(values));
            inertia.turn(turn.rows);
        }
    }

    private double scatter(double nominal, int entry, double[] values) {
        return nominal + errors[entry].in(values) * (errors[entry].dimension() == Dimension.NUMBER ? nominal : 1);
    }

    void check(Tensor nominal, Consumer<String> notices) {
        if (nominal.xy == 0 && nominal.xz == 0 && nominal.yz == 0 && errors[3].dimension() == Dimension.NUMBER) {
            notices.accept(
                    errors[3].place()
                            + ": warning: a percentage of a product that is zero is no scatter. Give it in kg m², or use misalignment.");
        }
    }
}
