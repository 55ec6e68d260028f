package org.polhode.internal.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Judge;
import org.polhode.internal.theory.Spacecraft;

/** A study's effects, the rigid body among them, and what follows from their traits. */
public final class Dynamics {
    private final List<Effect> effects;

    public Dynamics(List<Effect> effects) {
        this.effects =
                effects.stream().sorted(Comparator.comparing(Effect::stage)).toList();
    }

    /** By stage. */
    public List<Effect> effects() {
        return effects;
    }

    public <E extends Effect> List<E> all(Class<E> type) {
        return effects.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public boolean any(Effect.Trait trait) {
        return effects.stream().anyMatch(effect -> effect.traits().contains(trait));
    }

    /** Besides the rigid body itself. */
    public boolean hasOneEffect() {
        return effects.size() == 2;
    }

    boolean every(Effect.Trait trait) {
        return effects.stream().allMatch(effect -> effect.traits().contains(trait));
    }

    /** Whether the rigid body is all there is, so that its rates repeat and its motion has an exact solution. */
    public boolean isFreeRigidBody() {
        return effects.size() == 1;
    }

    /** Whether the angular momentum can change, so that the pointing angle is watched and not the nutation angle. */
    public boolean hasOutsideTorque() {
        return !every(Effect.Trait.INTERNAL);
    }

    /** The same, apart from an orbit's torque. */
    public boolean hasAppliedTorque() {
        return effects.stream()
                .anyMatch(effect ->
                        effect.stage() != Effect.Stage.FRAME && !effect.traits().contains(Effect.Trait.INTERNAL));
    }

    public boolean hasOrbit() {
        return effects.stream().anyMatch(effect -> effect.stage() == Effect.Stage.FRAME);
    }

    public Dynamics withoutOrbit() {
        return new Dynamics(effects.stream()
                .filter(effect -> effect.stage() != Effect.Stage.FRAME)
                .toList());
    }

    /** Whether the torque-free rigid body's polhode says anything about the motion. */
    public boolean hasPolhode() {
        return every(Effect.Trait.KEEPS_POLHODE);
    }

    /** Roughly the fastest that the craft as a whole turns, in rad/s. */
    public double pace(Spacecraft craft) {
        return effects.stream().mapToDouble(effect -> effect.pace(craft)).sum();
    }

    /** The equations of motion. A model belongs to one thread. */
    public Model newModel() {
        Model model = new Model(this, Model.Purpose.MOTION, new Equations());
        effects.forEach(effect -> model.add(effect, effect::addTo));
        return model;
    }

    /** Whether the angular momentum holds until an effect that is idle at first acts. */
    boolean coastsFreely() {
        return effects.stream()
                .allMatch(effect -> effect.traits().contains(Effect.Trait.INTERNAL)
                        || effect.traits().contains(Effect.Trait.IDLE_AT_FIRST));
    }

    /** When the first of those acts, in seconds. */
    double firstAction(Spacecraft craft) {
        double first = Double.POSITIVE_INFINITY;
        // By index, because an iterator would be an allocation.
        for (int i = 0; i < effects.size(); i++) {
            first = Math.min(first, effects.get(i).firstAction(craft));
        }
        return first;
    }

    /** A complete model's equations until then. */
    Equations newCoast(Model whole) {
        Model model = new Model(this, Model.Purpose.COAST, new Equations(whole.equations));
        effects.forEach(effect -> model.add(effect, effect::addTo));
        // Only outputs declare states later than the effects do, and those are directions in space.
        model.equations.unclaimedStates().forEach(direction -> model.attitudes.turn((Vec) direction));
        return model.equations;
    }

    /** The equations that the verdict is about, with some parts locked to the hub. */
    public Model newSteadyModel(Collection<Effect> locked) {
        Model model = new Model(this, Model.Purpose.VERDICT, new Equations());
        judged().forEach(effect -> model.add(effect, locked.contains(effect) ? effect::addLockedTo : effect::addTo));
        return model;
    }

    /** The effects that play a part in the verdict. */
    public List<Effect> judged() {
        return effects.stream()
                .filter(effect -> !effect.traits().contains(Effect.Trait.DISTURBANCE))
                .toList();
    }

    /** Empty unless every such effect claims a closed form. */
    public Optional<Judge> newClosedForm() {
        ClosedForms forms = new ClosedForms();
        return judged().stream().allMatch(effect -> effect.claim(forms))
                ? Optional.of(forms.newJudge())
                : Optional.empty();
    }

    /** The same craft on Hipparchus; empty if an effect has no independent equations. */
    public Optional<ReferenceCraft> newReference(Spacecraft craft, ReferenceCraft.Scope scope) {
        ReferenceCraft reference = new ReferenceCraft(craft, scope, hasOutsideTorque());
        for (Effect effect : effects) {
            Optional<ReferencePart> part = effect.reference(reference);
            if (part.isEmpty()) {
                return Optional.empty();
            }
            if (!part.get().equals(ReferencePart.NOTHING)) {
                reference.add(part.get());
            }
        }
        reference.addAngles();
        return Optional.of(reference);
    }
}
