package org.polhode.internal.quantity;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** A direction in body axes: an axis by name, or three numbers of any length. */
public record Direction(Place place, Triple components) {
    private static final List<String> NAMES = List.of("x", "y", "z", "-x", "-y", "-z");

    public static Key key(String name, String meaning) {
        return Key.quantity(name, Dimension.NUMBER, Bounds.ANY, meaning).as(Key.Form.DIRECTION);
    }

    public static Direction read(Section section, String key) {
        Node node = section.node(key, "z");
        if (!(node instanceof Scalar name)) {
            return new Direction(node.place(), Triple.read(section, key));
        }
        String text =
                Measure.tidy(name.scalar().text()).toLowerCase(Locale.ROOT).replaceAll("^\\+| ", "");
        int index = NAMES.indexOf(text);
        if (index < 0) {
            throw name.place()
                    .error(
                            name.describe()
                                    + " is no direction. Write x, y or z, one of those with a minus, or three numbers such as [0, 1, 1].");
        }
        IntFunction<Quantity> component = i -> section.add(
                key + "." + NAMES.get(i),
                node.place(),
                Dimension.NUMBER,
                TimeBase.SECONDS,
                new Distribution.Fixed(i != index % 3 ? 0 : index < 3 ? 1 : -1));
        return new Direction(node.place(), new Triple(component.apply(0), component.apply(1), component.apply(2)));
    }

    /** The unit vector; zero if the three numbers are. */
    public void fill(Spacecraft craft, double[] result) {
        components.fill(craft, result);
        double length = Triples.length(result);
        if (length > 0) {
            Triples.set(result, result[0] / length, result[1] / length, result[2] / length);
        }
    }

    public double[] in(Spacecraft craft) {
        double[] unit = new double[3];
        fill(craft, unit);
        return unit;
    }

    public @Nullable Fault faultOf(Spacecraft craft) {
        return components.x().in(craft) == 0
                        && components.y().in(craft) == 0
                        && components.z().in(craft) == 0
                ? Fault.ZERO_DIRECTION
                : null;
    }

    public BadInput refusal() {
        return place.error("[0, 0, 0] points nowhere. Write x, y or z, or three numbers that are not all zero.");
    }
}
