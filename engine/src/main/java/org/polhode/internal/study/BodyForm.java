package org.polhode.internal.study;

import org.polhode.internal.input.Dimension;
import org.polhode.internal.theory.Spacecraft;

/** One of the ways in which a study can give its inertia. */
interface BodyForm extends Ingredient {

    static BodyForm read(Section body) {
        return switch (body.mapping().exactlyOneOf(Study.BODY_FORMS)) {
            case "inertia" ->
                new ByTensor(TensorEntries.read(body.child("inertia", "{ixx: 3, iyy: 4, izz: 5}"), Bounds.ANY));
            case "parts" -> ByParts.read(body);
            case "ratios" -> ByRatios.read(body.child("ratios", "{ixx: 0.6, iyy: 0.8}"));
            default -> BySmelt.read(body.child("smelt", "{kx: 0.3, ky: 0.5}"));
        };
    }

    /** The full tensor. */
    record ByTensor(TensorEntries entries) implements BodyForm {
        @Override
        public void build(double[] values, Spacecraft craft) {
            entries.fill(values, craft.inertia);
        }
    }

    /** Ixx and Iyy as multiples of Izz. */
    record ByRatios(Quantity xx, Quantity yy, Quantity izz) implements BodyForm {
        static ByRatios read(Section ratios) {
            ratios.allowOnly("ixx", "iyy", "izz");
            return new ByRatios(
                    ratios.required("ixx", Dimension.NUMBER, Bounds.ANY),
                    ratios.required("iyy", Dimension.NUMBER, Bounds.ANY),
                    ratios.optional("izz", Dimension.INERTIA, Bounds.ANY, 1));
        }

        @Override
        public void build(double[] values, Spacecraft craft) {
            double zz = izz.in(values);
            craft.inertia.set(xx.in(values) * zz, yy.in(values) * zz, zz, 0, 0, 0);
        }
    }

    /** Smelt's parameters, whose open square (−1, 1)² holds every shape. */
    record BySmelt(Quantity kx, Quantity ky, Quantity izz) implements BodyForm {
        static BySmelt read(Section smelt) {
            smelt.allowOnly("kx", "ky", "izz");
            return new BySmelt(
                    smelt.required("kx", Dimension.NUMBER, Bounds.ANY),
                    smelt.required("ky", Dimension.NUMBER, Bounds.ANY),
                    smelt.optional("izz", Dimension.INERTIA, Bounds.ANY, 1));
        }

        @Override
        public void build(double[] values, Spacecraft craft) {
            craft.inertia.setSmelt(kx.in(values), ky.in(values), izz.in(values));
        }
    }
}
