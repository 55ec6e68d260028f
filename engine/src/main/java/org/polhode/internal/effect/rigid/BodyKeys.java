package org.polhode.internal.effect.rigid;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;

/** The declarations of the {@code body} section. */
public final class BodyKeys {
    /** The keys of which a body has exactly one. */
    public static final List<String> FORMS = List.of("inertia", "ratios", "smelt", "symmetric", "parts", "file");

    /** The ways to give the size of a tolerance. */
    public static final List<String> WIDTHS = List.of("sigma", "three_sigma", "within");

    public static final Key PRODUCTS = Key.label(
                    "products",
                    List.of("tensor", "positive"),
                    "Whether products of inertia are the tensor's entries, −∫xy dm, or are +∫xy dm")
            .orElse("required with products");

    public static final Key INERTIA =
            tensor("The tensor about the centre of mass, or a list of the three principal moments");

    private static final Key SEQUENCE = Key.plain(
                    "sequence", Key.Form.TEXT, "One of the twelve Euler sequences, such as 321 or 313")
            .orElse("required with angles");
    private static final Key ANGLES = Key.quantity("angles", Dimension.ANGLE, Bounds.ANY, "The three turns, in order")
            .as(Key.Form.TRIPLE)
            .orElse("required, or a quaternion");
    private static final Key QUATERNION = Key.section(
                    "quaternion",
                    "{w: 1, x: 0, y: 0, z: 0}",
                    "In place of the angles: the same turn, as in a trace's qw, qx, qy and qz",
                    number("w", "The cosine of half the angle"),
                    number("x", "The axis's x times the sine of half the angle"),
                    number("y", "The same for y"),
                    number("z", "The same for z"))
            .optional();
    private static final String TURN = "{sequence: 321, angles: [10 deg, 0 deg, 5 deg]}";

    private static final Key ORIENTATION = Key.section(
                    "orientation", TURN, "The turn from the body's axes to the part's", SEQUENCE, ANGLES, QUATERNION)
            .optional();

    public static final Key ATTITUDE = Key.section(
                    "attitude",
                    TURN,
                    "The turn from the reference frame to the body",
                    SEQUENCE,
                    ANGLES,
                    QUATERNION,
                    Key.label(
                                    "from",
                                    List.of("reference", "target"),
                                    "In an orbit, target makes the angles a further turn from having the spin axis on the target")
                            .orElse("reference"))
            .orElse("aligned; in an orbit, on the target");

    private static final String ONE_FORM = "one of the six forms";
    private static final String BY_SHAPE = "as the shape needs";

    private static final Key SCALE = Key.quantity("izz", Dimension.INERTIA, Bounds.ANY, "The moment about z")
            .orElse("1 kg m²");

    private static final Key PARTS = Key.section(
                    "parts",
                    "{name: bus, shape: box, mass: 100 kg, size: [1 m, 1 m, 2 m]}",
                    "Rigid pieces that add up to the body; or a mass budget's file, given as for cases",
                    Key.NAME,
                    Key.label("shape", Part.SHAPES, "Of even density, or a given tensor"),
                    Key.quantity("mass", Dimension.MASS, Bounds.ANY, "Negative for a cut-out"),
                    size("size", "A box's edges").as(Key.Form.TRIPLE),
                    size("length", "Of a rod or a cylinder"),
                    size("radius", "The outer radius"),
                    size("inner_radius", "Of a hollow cylinder"),
                    tensor("The tensor about the part's own centre").orElse(BY_SHAPE),
                    Key.position("position", "Of its centre, or its base").orElse("the origin"),
                    ORIENTATION,
                    Key.label("axis", Spin.AXES, "The body axis that its length lies along")
                            .orElse("z"),
                    Key.label("anchor", List.of("centre", "center", "base"), "Which point the position gives")
                            .orElse("centre"))
            .as(Key.Form.LIST);

    private static final Key TOLERANCES = Key.section(
                    "tolerances",
                    "{moments: {sigma: 2%}}",
                    "Scatter about the body, whichever form it has",
                    scatter("moments", "Of each of the three moments"),
                    scatter("products", "Of each of the three products"),
                    scatter("ixx", "Of this entry alone"),
                    scatter("iyy", "Of this entry alone"),
                    scatter("izz", "Of this entry alone"),
                    scatter("ixy", "Of this entry alone"),
                    scatter("ixz", "Of this entry alone"),
                    scatter("iyz", "Of this entry alone"),
                    scatter("misalignment", "A turn of the whole tensor about each axis"))
            .optional();

    public static final Key BODY = Key.section(
            "body",
            "{inertia: {ixx: 3, iyy: 4, izz: 5}}",
            "The mass properties, by exactly one of inertia, ratios, smelt, symmetric, parts and file",
            INERTIA.orElse(ONE_FORM),
            Key.section(
                            "ratios",
                            "{ixx: 0.6, iyy: 0.8}",
                            "The moments as multiples of Izz",
                            number("ixx", "Ixx / Izz"),
                            number("iyy", "Iyy / Izz"),
                            SCALE)
                    .orElse(ONE_FORM),
            Key.section(
                            "smelt",
                            "{kx: 0.3, ky: 0.5}",
                            "Smelt's parameters",
                            number("kx", "(Izz − Iyy) / Ixx"),
                            number("ky", "(Izz − Ixx) / Iyy"),
                            SCALE)
                    .orElse(ONE_FORM),
            Key.section(
                            "symmetric",
                            "{ratio: 1.2, transverse: 100 kg*m^2}",
                            "A body with equal moments across the spin axis",
                            number("ratio", "The spin moment over the transverse one"),
                            Key.quantity("transverse", Dimension.INERTIA, Bounds.ANY, "The moment across the spin axis")
                                    .orElse("1 kg m²"))
                    .orElse(ONE_FORM),
            PARTS.orElse(ONE_FORM),
            Key.plain(
                            "file",
                            Key.Form.TEXT,
                            "A CAD report, Nastran output, a URDF file or a CCSDS attitude message, from the study's folder")
                    .orElse(ONE_FORM),
            PRODUCTS.orElse("what the report shows"),
            Key.plain("select", Key.Form.TEXT, "Which body of a file that holds several, by name or from 1")
                    .optional(),
            Key.plain("unit", Key.Form.TEXT, "The file's unit of inertia, if it names none that is known")
                    .optional(),
            Key.quantity("mass", Dimension.MASS, Bounds.POSITIVE, "Needed by moving masses, burns and inspect --about")
                    .optional(),
            Key.position("centre_of_mass", "Sets the coordinates that every position is in")
                    .orElse("the origin"),
            TOLERANCES,
            Key.plain("allow_unphysical", Key.Form.FLAG, "Admits bodies that break the triangle inequality")
                    .orElse("false"),
            Key.label(
                            "moving_masses",
                            List.of("included", "excluded"),
                            "Whether these mass properties already count the sliders and pendulums, at rest")
                    .orElse("required with them"));

    private BodyKeys() {}

    private static Key tensor(String meaning) {
        Function<String, Key> moment = name -> Key.quantity(name, Dimension.INERTIA, Bounds.ANY, "Moment of inertia");
        Function<String, Key> product = name -> Key.quantity(name, Dimension.INERTIA, Bounds.ANY, "Product of inertia")
                .orElse("0");
        return Key.section(
                "inertia",
                "{ixx: 3, iyy: 4, izz: 5}",
                meaning,
                moment.apply("ixx"),
                moment.apply("iyy"),
                moment.apply("izz"),
                product.apply("ixy"),
                product.apply("ixz"),
                product.apply("iyz"),
                Key.plain(
                                "matrix",
                                Key.Form.MATRIX,
                                "In place of the six entries: three rows, or a MATLAB or NumPy string. It is a tensor unless products says otherwise")
                        .optional(),
                Key.plain("unit", Key.Form.TEXT, "The unit of bare numbers here")
                        .orElse("kg m²"),
                PRODUCTS);
    }

    private static Key number(String name, String meaning) {
        return Key.quantity(name, Dimension.NUMBER, Bounds.ANY, meaning);
    }

    private static Key size(String name, String meaning) {
        return Key.quantity(name, Dimension.LENGTH, Bounds.NOT_NEGATIVE, meaning)
                .orElse(BY_SHAPE);
    }

    private static Key width(String name, String meaning) {
        return Key.quantity(
                name,
                Dimension.INERTIA,
                Bounds.NOT_NEGATIVE,
                meaning + ". It may be a percentage; for misalignment it is an angle");
    }

    private static Key scatter(String name, String meaning) {
        return Key.section(
                        name,
                        "{sigma: 2%}",
                        meaning,
                        width("sigma", "One sigma of a normal error").orElse("one of the three"),
                        width("three_sigma", "Three sigma of a normal error").orElse("one of the three"),
                        width("within", "The limit of a uniform error").orElse("one of the three"))
                .optional();
    }

    /** +1 if a mapping says that its products are tensor entries, and −1 if positive integrals. */
    public static Optional<Double> productSign(Mapping mapping) {
        return mapping.findScalar("products")
                .map(products -> products.oneOf(PRODUCTS.labels()).equals("tensor") ? 1.0 : -1.0);
    }
}
