package org.polhode.internal.effect.rigid;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.DirectionCosines;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/** Scatter about any nominal body: errors of its tensor's entries, then a turn of the whole tensor. */
public final class Tolerances {
    private static final List<String> ENTRIES = List.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz");

    /** In the order of the entries. One that is a plain number is relative. */
    private final Quantity[] errors = new Quantity[6];

    private final Triple misalignment;
    private final boolean turns;

    Tolerances(Section body) {
        Section section = body.child("tolerances");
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
        Mapping spread = node.get()
                .mapping("{sigma: 2%}")
                .allowOnly(section.declarationOf("moments").keyNames());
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
        return section.add(key, spread.place(), dimension, TimeBase.SECONDS, distribution);
    }

    /** Changes a tensor by the sample's errors. */
    public void scatter(Spacecraft craft, Tensor inertia) {
        inertia.set(
                scatter(inertia.xx, 0, craft),
                scatter(inertia.yy, 1, craft),
                scatter(inertia.zz, 2, craft),
                scatter(inertia.xy, 3, craft),
                scatter(inertia.xz, 4, craft),
                scatter(inertia.yz, 5, craft));
        if (turns) {
            DirectionCosines turn = craft.assembly.orientation;
            turn.reset();
            turn.about(0, misalignment.x().in(craft));
            turn.about(1, misalignment.y().in(craft));
            turn.about(2, misalignment.z().in(craft));
            inertia.turn(turn.rows);
        }
    }

    private double scatter(double nominal, int entry, Spacecraft craft) {
        return nominal + errors[entry].in(craft) * (errors[entry].dimension() == Dimension.NUMBER ? nominal : 1);
    }

    public void check(Tensor nominal, Consumer<String> notices) {
        if (nominal.xy == 0 && nominal.xz == 0 && nominal.yz == 0 && errors[3].dimension() == Dimension.NUMBER) {
            notices.accept(
                    errors[3].place()
                            + ": warning: a percentage of a product that is zero is no scatter. Give it in kg m², or use misalignment.");
        }
    }

    /** A warning, if a body's section has a tolerance without a unit beside an inertia in another unit than kg m². */
    public static Optional<String> bareUnitWarning(Mapping body) {
        Optional<String> other = body.find("inertia").stream()
                .map(inertia -> inertia.mapping(""))
                .flatMap(inertia -> Stream.concat(
                        inertia.findScalar("unit").map(Scalar::text).stream(),
                        ENTRIES.stream()
                                .flatMap(entry -> inertia.find(entry).stream())
                                .flatMap(Tolerances::scalarsIn)
                                .flatMap(scalar -> Measure.unitOf(scalar).stream())))
                .filter(unit -> !unit.isEmpty() && !unit.equals("%") && inSi("1", unit, body.place()) != 1)
                .findFirst();
        return other.flatMap(unit -> body.find("tolerances").stream()
                .flatMap(section -> scalarsIn(section.mapping("").without("misalignment")))
                .filter(size -> Measure.unitOf(size).orElse("").isEmpty()
                        && Measure.read(size, Dimension.INERTIA).value() != 0)
                .findFirst()
                .map(size -> {
                    String number =
                            Words.figure(Measure.read(size, Dimension.INERTIA).value());
                    return size.place() + ": warning: this bare number is taken as " + number
                            + " kg m², though the inertia is in "
                            + Words.printable(unit) + ". Write \"" + number + " kg*m^2\" if that is meant, or \""
                            + number + " "
                            + Words.printable(unit) + "\", which is "
                            + Dimension.INERTIA.show(inSi(size.text(), unit, size.place())) + ".";
                }));
    }

    private static double inSi(String number, String unit, Place place) {
        return Measure.read(new Scalar(place, number), Dimension.INERTIA, Unit.parse(unit, Dimension.INERTIA, place))
                .value();
    }

    private static Stream<Scalar> scalarsIn(Node node) {
        if (node instanceof Mapping mapping) {
            return mapping.without("count", "points").entries().values().stream()
                    .flatMap(Tolerances::scalarsIn);
        }
        return node instanceof Sequence list
                ? list.items().stream().flatMap(Tolerances::scalarsIn)
                : Stream.of(node.scalar());
    }
}
