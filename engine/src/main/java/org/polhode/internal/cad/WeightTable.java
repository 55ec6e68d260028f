package org.polhode.internal.cad;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Unit;

/**
 * One table of Nastran's grid point weight generator.
 *
 * <p>MO is the rigid-body mass matrix about the reference point, so its signs are those of a tensor. I(S) is about the
 * centre of mass, and so keeps more digits; it is used if it agrees with MO. Q is never used, since versions differ on it.
 *
 * @param matrices the rows of MO, S and I(S), by those names
 */
record WeightTable(Place place, String reference, Map<String, List<List<Printed>>> matrices) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d?\\.\\d{1,17}(?:[EeDd][-+]?\\d{1,2})?");
    private static final Pattern REFERENCE = Pattern.compile("REFERENCE POINT ?= ?(-?\\d+)");
    private static final Pattern LENGTH_UNIT =
            Pattern.compile("(?i)(mm|cm|m|inch|in|ft)(?=\\W*(\\^|\\*\\*)?[2²]|\\W+s)");

    /** Empty if no matrix follows the heading, as in a comment that only names the table. */
    static Optional<WeightTable> parse(List<String> lines, Place place) {
        Map<String, List<List<Printed>>> matrices = new LinkedHashMap<>();
        String reference = "0";
        String name = "";
        for (String raw : lines) {
            String line = Measure.tidy(raw);
            String word = line.replaceFirst("^[01] ", "").replace(" ", "");
            Matcher point = REFERENCE.matcher(line);
            reference = point.find() ? point.group(1) : reference;
            if (word.matches("M[O0]|S|I\\([SQ]\\)|Q|DIRECTION")) {
                name = word.replace('0', 'O');
            } else if (word.startsWith("*")
                    && name.matches("MO|S|I\\(S\\)")
                    && NUMBER.matcher(line).find()) {
                matrices.computeIfAbsent(name, any -> new ArrayList<>())
                        .add(NUMBER.matcher(line)
                                .results()
                                .map(number -> Printed.of(number.group().replaceFirst("[Dd]", "E")))
                                .toList());
            }
        }
        return name.isEmpty() ? Optional.empty() : Optional.of(new WeightTable(place, reference, matrices));
    }

    FileBody body(Stated stated) {
        Scalar unit = stated.unit()
                .orElseThrow(
                        () -> place.error(
                                "Nastran prints no units. Give the model's unit of inertia beside the file in a study,"
                                        + " such as \"unit: kg*m^2\", \"unit: t*mm^2\" or \"unit: lb*in^2\", or with --unit. The table is in the units of the model's input, before PARAM,WTMASS."));
        double factor = stated.inertiaFactor().orElseThrow();
        double metres = LENGTH_UNIT
                .matcher(unit.text())
                .results()
                .findFirst()
                .map(word -> word.group(1))
                .or(() -> UnitWords.lengthIn(unit.text()))
                .flatMap(word -> Unit.find(word, Dimension.LENGTH))
                .map(length -> length.convert("1"))
                .orElseThrow(
                        () -> unit.place()
                                .error(
                                        unit.describe()
                                                + " does not show the model's unit of length. Write it as a mass times a length squared, such as t*mm^2."));
        List<List<Printed>> matrix = massMatrix();
        Printed mass = matrix.get(0).get(0);
        Printed perMass = new Printed(1 / mass.value(), mass.slack() / mass.value() / mass.value());
        List<Printed> centre = Stream.of(
                        matrix.get(1).get(5),
                        matrix.get(2).get(3),
                        matrix.get(0).get(4))
                .map(perMass::times)
                .toList();
        TensorBlock shifted = blockOf(matrix, 3).shiftedTo(centre, mass, 1);
        Optional<TensorBlock> printed = Optional.ofNullable(matrices.get("I(S)"))
                .filter(rows -> isSquare(rows, 3))
                .map(rows -> blockOf(rows, 0));
        // Where the products are too small to tell, the usual sign comes first.
        Optional<Double> sign = printed.flatMap(block -> Stream.of(-1.0, 1.0)
                .filter(own -> block.agreesWith(shifted, own))
                .findFirst());
        if (printed.isPresent() && sign.isEmpty() && !isTurned()) {
            throw place.error(
                    "I(S) is not what the matrix MO gives about the centre of mass, so the table is damaged. Copy it again, whole.");
        }
        TensorBlock central = sign.isPresent() ? printed.orElseThrow() : shifted;
        return new FileBody(
                place,
                central.inertia(sign.orElse(1.0), factor),
                Optional.of(mass.value() * factor / metres / metres),
                Optional.of(new Vector3D(centre.stream()
                        .mapToDouble(coordinate -> coordinate.value() * metres + 0.0)
                        .toArray())),
                central.slack() * factor,
                "a Nastran weight table's",
                (sign.isPresent()
                                ? "It is I(S), with the sign of its products settled by the mass matrix MO."
                                : "It is from the mass matrix MO, shifted to the centre of mass.")
                        + (stated.sign().isPresent() ? " The stated sign is not needed." : "")
                        + (reference.equals("0")
                                ? ""
                                : " Positions are from the reference point, grid " + reference + "."));
    }

    /** A rigid body's is symmetric, with one mass on its diagonal and an antisymmetric coupling. */
    private List<List<Printed>> massMatrix() {
        List<List<Printed>> matrix = matrices.getOrDefault("MO", List.of());
        if (!isSquare(matrix, 6)) {
            throw place.error("the mass matrix MO does not have its six rows of six numbers. Copy the whole table.");
        }
        Printed mass = matrix.get(0).get(0);
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column < 6; column++) {
                // Large models leave rounding where a zero belongs.
                double noise = 1e-7
                        * Math.sqrt(Math.abs(matrix.get(row).get(row).value()
                                * matrix.get(column).get(column).value()));
                Printed entry = matrix.get(row).get(column).plus(new Printed(0, noise));
                Printed expected = row < 3 && column < 3
                        ? mass.times(row == column ? 1 : 0)
                        : row < 3
                                ? matrix.get(column - 3).get(row + 3).times(-1)
                                : matrix.get(column).get(row);
                if (!entry.agreesWith(expected) || !(mass.value() > 0)) {
                    throw place.error(
                            "the matrix MO is not that of a rigid body, at row " + (row + 1) + ", column "
                                    + (column + 1)
                                    + ". Either the table is damaged, or the model's mass differs by direction, as with scalar masses.");
                }
            }
        }
        return matrix;
    }

    /** Whether I(S) is in other axes than the model's. */
    private boolean isTurned() {
        List<List<Printed>> axes = matrices.getOrDefault("S", List.of());
        return isSquare(axes, 3)
                && IntStream.range(0, 3).anyMatch(i -> axes.get(i).get(i).value() < 1);
    }

    private static boolean isSquare(List<List<Printed>> rows, int size) {
        return rows.size() == size && rows.stream().allMatch(row -> row.size() == size);
    }

    private TensorBlock blockOf(List<List<Printed>> rows, int corner) {
        return TensorBlock.of(place, (row, column) -> rows.get(corner + row).get(corner + column));
    }
}
