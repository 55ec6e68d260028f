package org.polhode.internal.effect.rigid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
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

    /** Each error that has a width, with that width. */
    private final List<Quantity> drawn = new ArrayList<>();

    private final List<ToleranceWidth> widths = new ArrayList<>();

    Tolerances(Section body) {
        Section section = body.child("tolerances");
        Map<String, ToleranceWidth> given = new HashMap<>();
        section.mapping()
                .entries()
                .keySet()
                .forEach(name -> given.put(
                        name,
                        ToleranceWidth.read(
                                section, name, name.equals("misalignment") ? Dimension.ANGLE : Dimension.INERTIA)));
        for (int i = 0; i < errors.length; i++) {
            ToleranceWidth ofGroup = given.get(i < 3 ? "moments" : "products");
            errors[i] =
                    addError(section, ENTRIES.get(i), given.getOrDefault(ENTRIES.get(i), ofGroup), Dimension.INERTIA);
        }
        ToleranceWidth angle = given.get("misalignment");
        misalignment = new Triple(
                addError(section, "misalignment.x", angle, Dimension.ANGLE),
                addError(section, "misalignment.y", angle, Dimension.ANGLE),
                addError(section, "misalignment.z", angle, Dimension.ANGLE));
        turns = angle != null
                || !Stream.of(misalignment.x(), misalignment.y(), misalignment.z())
                        .allMatch(Quantity::isAlwaysZero);
    }

    private Quantity addError(Section section, String key, @Nullable ToleranceWidth width, Dimension absolute) {
        if (width == null) {
            return section.add(key, absolute, new Distribution.Fixed(0));
        }
        Quantity error = section.add(key, width.place(), width.size().dimension(), TimeBase.SECONDS, width.error());
        drawn.add(error);
        widths.add(width);
        return error;
    }

    /** Brings a sample's errors to its own widths. It is done once for each sample. */
    void scale(Spacecraft craft) {
        for (int i = 0; i < drawn.size(); i++) {
            widths.get(i).scale(drawn.get(i), craft);
        }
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
                                .flatMap(Section::scalarsIn)
                                .flatMap(scalar -> Measure.unitOf(scalar).stream())))
                .filter(unit -> !unit.isEmpty() && !unit.equals("%") && inSi("1", unit, body.place()) != 1)
                .findFirst();
        return other.flatMap(unit -> body.find("tolerances").stream()
                .flatMap(section -> Section.scalarsIn(section.mapping("").without("misalignment")))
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
}
