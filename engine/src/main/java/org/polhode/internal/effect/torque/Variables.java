package org.polhode.internal.effect.torque;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.polhode.internal.equation.Real;
import org.polhode.internal.formula.Formula;
import org.polhode.internal.formula.FormulaParser;
import org.polhode.internal.formula.Variable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.Model;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Spacecraft;

/** The names in a torque's formulas: the study's {@code parameters}, the time, the rates, the momentum and the attitude. */
final class Variables {
    static final Key PARAMETERS = Key.section(
                    "parameters", "{gain: 0.2 N*m*s}", "Named quantities for formulas, each with any unit or with none")
            .as(Key.Form.PARAMETERS)
            .optional();

    private static final int MOST_PARAMETERS = 200;

    private Variables() {}

    static Map<String, Quantity> readParameters(Section study) {
        Section section = study.child(PARAMETERS.name());
        if (section.mapping().entries().size() > MOST_PARAMETERS) {
            throw section.place()
                    .error("there are more than " + MOST_PARAMETERS + ", which is the limit. Remove some.");
        }
        Map<String, Quantity> parameters = new LinkedHashMap<>();
        section.mapping().entries().forEach((name, node) -> {
            boolean isTaken = all(Map.of()).containsKey(name) || name.equals("pi") || Formula.FUNCTIONS.contains(name);
            if (isTaken || !FormulaParser.isName(name)) {
                throw node.place()
                        .error(Words.quote(name) + (isTaken ? " already has a meaning in formulas" : " is no name")
                                + ". Choose another, of letters, digits and _, with a letter first.");
            }
            if (parameters.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
                throw node.place()
                        .error("two parameters differ only in their case, and would share a column. Rename one.");
            }
            parameters.put(name, section.read(name, node, section.dimensionOf(node), Bounds.ANY));
        });
        return parameters;
    }

    static Map<String, Variable> all(Map<String, Quantity> parameters) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        parameters.forEach((name, parameter) -> {
            boolean isPlain = parameter.dimension() == Dimension.NUMBER;
            variables.put(
                    name,
                    new Variable(
                            isPlain ? Optional.empty() : Optional.of(parameter.dimension()),
                            isPlain && !parameter.varies()
                                    ? OptionalDouble.of(parameter.distribution().nominal())
                                    : OptionalDouble.empty()));
        });
        variables.put("t", Variable.of(Dimension.TIME));
        Stream.of("wx", "wy", "wz").forEach(name -> variables.put(name, Variable.of(Dimension.RATE)));
        Stream.of("hx", "hy", "hz").forEach(name -> variables.put(name, Variable.of(Dimension.MOMENTUM)));
        for (int entry = 0; entry < 9; entry++) {
            variables.put("c" + (entry / 3 + 1) + (entry % 3 + 1), Variable.of(Dimension.NUMBER));
        }
        return variables;
    }

    static Function<String, Real> expressionsIn(Model model, Map<String, Quantity> parameters) {
        Map<String, Real> made = new HashMap<>();
        return name -> made.computeIfAbsent(name, any -> {
            Quantity parameter = parameters.get(name);
            if (parameter != null) {
                return model.equations.input(craft -> inSi(parameter, craft));
            }
            return switch (name.charAt(0)) {
                case 't' -> model.equations.time();
                case 'w' -> model.hub.rate().dot(model.bodyAxis(name.charAt(1) - 'x'));
                case 'h' -> model.hub.momentum().dot(model.bodyAxis(name.charAt(1) - 'x'));
                default ->
                    model.attitudes.referenceAxis(name.charAt(1) - '1').dot(model.bodyAxis(name.charAt(2) - '1'));
            };
        });
    }

    /** An angle is held in degrees, and enters a formula in radians. */
    static double inSi(Quantity parameter, Spacecraft craft) {
        return parameter.dimension() == Dimension.ANGLE ? Math.toRadians(parameter.in(craft)) : parameter.in(craft);
    }
}
