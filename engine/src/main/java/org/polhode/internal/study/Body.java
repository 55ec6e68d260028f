package org.polhode.internal.study;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * The {@code body} section.
 *
 * @param allowsUnphysical admits positive-definite bodies that break the triangle inequality
 * @param varies whether the inertia differs between samples
 */
record Body(Place place, BodyForm form, @Nullable Quantity mass, boolean allowsUnphysical, boolean varies)
        implements Ingredient {
    static Body read(Section study) {
        Section body = study.child("body", "{inertia: {ixx: 3, iyy: 4, izz: 5}}")
                .allowOnly("inertia", "ratios", "smelt", "parts", "mass", "allow_unphysical");
        Mapping mapping = body.mapping();
        BodyForm form = BodyForm.read(body);
        boolean varies = study.quantities().stream()
                .anyMatch(quantity -> quantity.key().startsWith("body.") && quantity.varies());
        if (mapping.has("mass") && mapping.has("parts")) {
            throw mapping.require("mass", "").place().error("the parts already give the mass. Leave this key out.");
        }
        return new Body(
                mapping.require(mapping.exactlyOneOf(BodyForm.KEYS), "").place(),
                form,
                mapping.has("mass") ? body.required("mass", Dimension.MASS, Bounds.POSITIVE) : null,
                mapping.findScalar("allow_unphysical").map(Scalar::flag).orElse(false),
                varies);
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        craft.mass = mass == null ? Double.NaN : mass.in(values);
        form.build(values, craft);
    }

    /** Why no real body is like this resolved one, or null if one is. */
    @Nullable
    Fault faultOf(Spacecraft craft) {
        if (!craft.principal.isPositiveDefinite()) {
            return Fault.NOT_POSITIVE_DEFINITE;
        }
        return allowsUnphysical || craft.principal.meetsTriangleInequality() ? null : Fault.TRIANGLE_INEQUALITY;
    }

    static String explain(Fault fault, Spacecraft craft) {
        double[] moments = craft.principal.moments;
        if (Double.isNaN(moments[MIN])) {
            return "these figures give no finite inertia. Check them: Smelt's kx and ky lie between -1 and 1, a total mass is positive, and an inner radius is the smaller.";
        }
        String lead = "no real body has the moments " + Words.figure(moments[MIN]) + ", " + Words.figure(moments[MID])
                + " and " + Dimension.INERTIA.show(moments[MAX]) + ": ";
        return lead
                + (fault == Fault.NOT_POSITIVE_DEFINITE
                        ? "every principal moment must be above zero. Check the figures."
                        : "the two smaller ones fall "
                                + Dimension.INERTIA.show(moments[MAX] - moments[MID] - moments[MIN])
                                + " short of the largest, which breaks the triangle inequality. Check the figures, or set"
                                + " body.allow_unphysical: true.");
    }
}
