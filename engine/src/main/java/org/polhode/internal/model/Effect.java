package org.polhode.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Words;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.AxisClass;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/**
 * One piece of physics in a study: a part, or something that acts on the craft. It is immutable, and finds a sample's
 * numbers through its quantities. Only its equations are required. An effect that says nothing else gets the general path
 * everywhere, and never a rigid body's answer.
 */
public interface Effect {
    /** The order in which effects write their equations. Each may use the totals of the stages before its own. */
    enum Stage {
        /** Changes the hub's mass properties. */
        MASS,
        /** A part that other parts can ride on. */
        CARRIER,
        PART,
        /** Needs the whole craft's momentum, and may change how the attitude turns. */
        LOSS,
        /** Sets the reference frame. */
        FRAME,
        LOAD,
        /** The hub's own equation, which sums up the rest. */
        HUB
    }

    /** What an effect can promise, so that shortcuts and columns apply. */
    enum Trait {
        /** It cannot change the craft's angular momentum in space. */
        INTERNAL,
        /** It plays no part in the verdict of stability. */
        DISTURBANCE,
        /** The locked craft's polhode still describes the motion at any one time. */
        KEEPS_POLHODE,
        DISSIPATES,
        /** It has a mass that moves against the hub. */
        MOVES_MASS,
        /** It changes the craft's inertia for good. */
        DRAINS,
        /** It does nothing before its {@link Effect#firstAction}, and leaves its terms out while {@link Model#isCoasting}. */
        IDLE_AT_FIRST,
        /** It rests for good in a steady spin about the major axis, and tells {@link Model#settling} how far it is from that. */
        SETTLES
    }

    /** The section of the study that it comes from. */
    Origin origin();

    /** Writes its equations, and any columns of its own. */
    void addTo(Model model);

    /** Writes what is left of it when it cannot move against the hub. That shows which part makes a spin unstable. */
    default void addLockedTo(Model model) {}

    default Stage stage() {
        return Stage.PART;
    }

    default Set<Trait> traits() {
        return Set.of();
    }

    /** Says whether it has found a place in the closed forms of the verdict. */
    default boolean claim(ClosedForms forms) {
        return false;
    }

    /** Sets whatever must be known before the craft is resolved. It must not allocate, like all that take a sample. */
    default void place(Spacecraft craft) {}

    /** Works out its derived numbers once times are in seconds, and says why the sample is impossible, if it is. */
    default @Nullable Fault prepare(Spacecraft craft) {
        return null;
    }

    /** The same once the craft has been resolved and found real. */
    default @Nullable Fault faultOf(Spacecraft craft) {
        return null;
    }

    /** Says in the user's terms what is wrong. */
    default BadInput explain(Fault fault, Spacecraft craft) {
        return origin().place().error("this part is impossible (" + Words.label(fault) + "). Check its figures.");
    }

    /** Refuses a design that is a mistake even where draws about it need not be. */
    default void checkDesign(Spacecraft design) {}

    /** The same for the study as a whole, with warnings. */
    default void checkStudy(Spacecraft nominal, Consumer<String> notices) {}

    /** What a user should know of a sample that is possible, but is probably not what was meant. */
    default Optional<String> caution(Spacecraft craft) {
        return Optional.empty();
    }

    /** In seconds, for an effect that is idle at first; infinite if that is up to others. */
    default double firstAction(Spacecraft craft) {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether a motor changes it over time, which the verdict leaves out. */
    default boolean isDriven(Spacecraft craft) {
        return false;
    }

    /** When it acts, if not all the time. Of very many windows, the first will do. */
    default List<Window> windows(Spacecraft craft) {
        return List.of();
    }

    /** The first other class that it gives the spin axis, by changing the inertia; null if it gives none. */
    default @Nullable AxisClass laterAxisClass(Spacecraft craft, AxisClass start, SpinAxis scratch) {
        return null;
    }

    /** Roughly the fastest that it turns the craft, or its momentum in the craft, in rad/s. */
    default double pace(Spacecraft craft) {
        return 0;
    }

    /** Roughly the rate of its own fastest motion, in rad/s. Far above the pace, that makes the equations stiff. */
    default double ownRate(Spacecraft craft) {
        return 0;
    }

    /** Whether a step must be short against that motion, even once it has died. */
    default boolean boundsTheStep(Spacecraft craft, Dynamics dynamics) {
        return true;
    }

    /** Its equations once more, written by hand for {@code verify}. */
    default Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.empty();
    }
}
