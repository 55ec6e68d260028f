package org.polhode.internal.effect.torque;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.formula.Formula;
import org.polhode.internal.formula.FormulaParser;
import org.polhode.internal.formula.Variable;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Unit;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Window;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** A torque in body axes that acts within its windows. Each component is a number or a formula. */
public record Torque(Origin origin, List<Component> components, Windows windows, Map<String, Quantity> parameters)
        implements Effect {
    private static final List<String> AXES = List.of("x", "y", "z");

    public static final EffectKind KIND = new EffectKind(
            List.of(
                    Key.section("torque", "{z: 5, until: 60 s}", "One torque in body axes", keys())
                            .optional(),
                    Key.section(
                                    "torques",
                                    "{x: 0.5, from: 10 s, until: 11 s}",
                                    "Any number of torques, which add up",
                                    keys(Key.NAME))
                            .as(Key.Form.LIST)
                            .optional(),
                    Variables.PARAMETERS),
            (study, earlier) -> {
                Map<String, Quantity> parameters = Variables.readParameters(study);
                return study.oneAndMany("torque", "torques").stream()
                        .map(torque -> read(torque, parameters))
                        .toList();
            });

    /** Exactly one of the two is there. */
    record Component(@Nullable Quantity number, @Nullable Formula formula) {}

    private static Key[] keys(Key... first) {
        Stream<Key> components = AXES.stream()
                .map(axis -> Key.quantity(axis, Dimension.TORQUE, Bounds.ANY, "About body " + axis)
                        .as(Key.Form.QUANTITY_OR_FORMULA)
                        .orElse("0"));
        return Stream.of(Stream.of(first), components, Windows.KEYS.stream())
                .flatMap(Function.identity())
                .toArray(Key[]::new);
    }

    private static Torque read(Section torque, Map<String, Quantity> parameters) {
        Map<String, Variable> variables = Variables.all(parameters);
        List<Component> components = AXES.stream()
                .map(axis -> torque.node(axis, "") instanceof Scalar text && isFormula(text, variables.keySet())
                        ? new Component(null, FormulaParser.parse(text, variables, Dimension.TORQUE))
                        : new Component(torque.quantity(axis), null))
                .toList();
        return new Torque(Origin.of("torque", torque), components, Windows.read(torque), parameters);
    }

    /** What starts as a number with a word after it is a quantity, unless a formula's own names or brackets follow. */
    private static boolean isFormula(Scalar text, Set<String> names) {
        return !text.text().isBlank()
                && Measure.unitOf(text)
                        .map(rest -> rest.matches("(?s)[-+*/^].*|.*[()].*")
                                || (Unit.dimensionOf(rest).isEmpty()
                                        && Pattern.compile("\\W+")
                                                .splitAsStream(rest)
                                                .anyMatch(names::contains)))
                        .orElse(true);
    }

    @Override
    public void addTo(Model model) {
        Real isOn = windows.isOn(model);
        Function<String, Real> variables = Variables.expressionsIn(model, parameters);
        // Outside the window a formula still counts, times zero, so it must not be singular there.
        UnaryOperator<Real> guard =
                argument -> argument.times(isOn).plus(model.number(1).minus(isOn));
        List<Real> inBody = new ArrayList<>();
        for (Component component : components) {
            if (component.formula == null) {
                inBody.add(model.value(requireNonNull(component.number)));
            } else {
                inBody.add(component.formula.toExpression(model.equations, variables, guard));
                model.equations.startGently();
            }
        }
        model.hub.addTorque(model.fromBody(Vec.of(inBody.get(0), inBody.get(1), inBody.get(2)))
                .times(isOn));
    }

    @Override
    public Stage stage() {
        return Stage.LOAD;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.DISTURBANCE, Trait.KEEPS_POLHODE);
    }

    @Override
    public @Nullable Fault prepare(Spacecraft craft) {
        return windows.overlap(craft) ? Fault.WINDOWS_OVERLAP : null;
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        return windows.explainOverlap(craft);
    }

    @Override
    public void checkDesign(Spacecraft design) {
        windows.checkOrder(design);
    }

    @Override
    public List<Window> windows(Spacecraft craft) {
        return windows.first(origin.title(), craft);
    }

    @Override
    public double pace(Spacecraft craft) {
        return Math.sqrt(constantSize(craft) / craft.hubMoment);
    }

    /** Of the components that are numbers. */
    double constantSize(Spacecraft craft) {
        return Triples.length(numberOf(0, craft), numberOf(1, craft), numberOf(2, craft));
    }

    double numberOf(int axis, Spacecraft craft) {
        Quantity number = components.get(axis).number;
        return number == null ? 0 : number.in(craft);
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.of(new TorqueReference(this, craft));
    }
}
