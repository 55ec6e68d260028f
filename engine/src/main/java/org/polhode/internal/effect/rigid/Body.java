package org.polhode.internal.effect.rigid;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.MassBuffer;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Triples;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * The {@code body} section.
 *
 * @param allowsUnphysical admits positive-definite bodies that break the triangle inequality
 * @param isWrittenOut whether the body, before its tolerances, is fixed or comes from a table
 */
public record Body(
        Place place,
        BodyForm form,
        @Nullable Quantity mass,
        @Nullable Triple centre,
        @Nullable Tolerances tolerances,
        boolean allowsUnphysical,
        boolean isWrittenOut,
        boolean includesMovingMasses,
        Mapping mapping) {

    static Body read(Section body) {
        Mapping mapping = body.mapping();
        refuse(mapping, "this key belongs beside body.file, or inside body.inertia. Move it.", "products", "unit");
        refuse(mapping, "this chooses among the bodies of a file, and the study names none. Leave it out.", "select");
        if (mapping.has("parts")) {
            refuse(mapping, "the parts already give this. Leave the key out.", "mass", "centre_of_mass");
        }
        BodyForm form = BodyForm.read(body);
        boolean isWrittenOut = body.quantities().stream()
                .allMatch(quantity -> !quantity.key().startsWith("body.") || quantity.isWrittenOut());
        return new Body(
                mapping.require(mapping.exactlyOneOf(BodyKeys.FORMS), "").place(),
                form,
                body.find("mass"),
                mapping.has("centre_of_mass") ? Triple.read(body, "centre_of_mass") : null,
                mapping.has("tolerances") ? new Tolerances(body) : null,
                mapping.findScalar("allow_unphysical").map(Scalar::flag).orElse(false),
                isWrittenOut,
                mapping.findScalar("moving_masses")
                        .map(any -> body.label("moving_masses").equals("included"))
                        .orElse(false),
                mapping);
    }

    private static void refuse(Mapping mapping, String problem, String... keys) {
        Arrays.stream(keys)
                .flatMap(key -> mapping.find(key).stream())
                .findFirst()
                .ifPresent(node -> {
                    throw node.place().error(problem);
                });
    }

    /** Refuses a body without a mass. The reason says what needs it. */
    public void requireMass(String reason) {
        if (mass == null && !mapping.has("parts")) {
            throw mapping.place().error("mass is missing, and " + reason + ". Add it, such as mass: 500 kg.");
        }
    }

    public void requireMovingMasses() {
        requireMass("the hub recoils from its sliders and pendulums");
        if (!mapping.has("moving_masses")) {
            throw mapping.place()
                    .error(
                            "moving_masses is missing. Add \"moving_masses: included\" if these mass properties already count the sliders and pendulums, as a CAD report does, or \"moving_masses: excluded\" if they are the hub's alone.");
        }
    }

    /** Sets the locked craft and the hub. Any moving masses must have been placed. */
    public void build(Spacecraft craft) {
        craft.locked.mass = mass == null ? Double.NaN : mass.in(craft);
        if (centre == null) {
            Triples.set(craft.locked.centre, 0, 0, 0);
        } else {
            centre.fill(craft, craft.locked.centre);
        }
        form.build(craft);
        if (tolerances != null) {
            tolerances.scale(craft);
        }
        scatter(craft, craft.inertia);
        craft.hub.copy(craft.locked);
        if (craft.movingMasses.mass > 0) {
            (includesMovingMasses ? craft.hub : craft.locked).add(craft.movingMasses, includesMovingMasses ? -1 : 1);
        }
    }

    /** Changes a tensor by the sample's errors, if there are tolerances. */
    public void scatter(Spacecraft craft, Tensor inertia) {
        if (tolerances != null) {
            tolerances.scatter(craft, inertia);
        }
    }

    /** The mass properties that this section gives: the locked craft's or the hub's. */
    public MassBuffer described(Spacecraft craft) {
        return includesMovingMasses ? craft.locked : craft.hub;
    }

    /** Why no real body is like this resolved one, or null if one is. */
    public @Nullable Fault faultOf(Spacecraft craft) {
        Fault fault = faultOf(craft.principal);
        return fault == null && craft.movingMasses.mass > 0 && !isReal(craft.hub, craft.scratchFrame)
                ? Fault.HUB_NOT_A_BODY
                : fault;
    }

    /** It leaves the principal moments in the frame. */
    public boolean isReal(MassBuffer body, PrincipalFrame frame) {
        frame.solve(body.inertia);
        return body.mass > 0 && faultOf(frame) == null;
    }

    private @Nullable Fault faultOf(PrincipalFrame frame) {
        if (!frame.isPositiveDefinite()) {
            return Fault.NOT_POSITIVE_DEFINITE;
        }
        return allowsUnphysical || frame.meetsTriangleInequality() ? null : Fault.TRIANGLE_INEQUALITY;
    }

    public BadInput explain(Fault fault, Spacecraft craft) {
        return place.error(fault == Fault.HUB_NOT_A_BODY ? explainHub(craft.hub, craft) : explain(craft.principal));
    }

    /** Why a hub is no real body. */
    public String explainHub(MassBuffer hub, Spacecraft craft) {
        boolean isRest = includesMovingMasses && craft.movingMasses.mass > 0;
        String lead = isRest
                ? "with moving_masses: included, the hub is what is left once the sliders and pendulums are taken out, and "
                : "";
        if (!(hub.mass > 0)) {
            return lead + "its mass would be " + Dimension.MASS.show(hub.mass)
                    + ". Check the masses, or use moving_masses: excluded.";
        }
        craft.scratchFrame.solve(hub.inertia);
        return lead + explain(craft.scratchFrame);
    }

    private static String explain(PrincipalFrame frame) {
        double[] moments = frame.moments;
        if (Double.isNaN(moments[MIN])) {
            return "these figures give no finite inertia. Check them: Smelt's kx and ky lie between -1 and 1, a total mass is positive, and an inner radius is the smaller.";
        }
        String lead = "no real body has the moments "
                + Words.figure(Math.abs(moments[MIN]) < 1e-15 * moments[MAX] ? 0 : moments[MIN]) + ", "
                + Words.figure(moments[MID]) + " and " + Dimension.INERTIA.show(moments[MAX]) + ": ";
        return lead
                + (!frame.isPositiveDefinite()
                        ? "every principal moment must be above zero, so even a rod needs some thickness. Check the figures."
                        : "the two smaller ones fall "
                                + Dimension.INERTIA.show(moments[MAX] - moments[MID] - moments[MIN])
                                + " short of the largest, which breaks the triangle inequality. Check the figures, or set"
                                + " body.allow_unphysical: true.");
    }
}
