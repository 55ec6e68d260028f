package org.polhode.internal.effect.rigid;

import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Spacecraft;

/** One of the ways in which a study can give its inertia. */
interface BodyForm {
    /** Sets the locked craft's inertia, without allocating. */
    void build(Spacecraft craft);

    static BodyForm read(Section body) {
        return switch (body.mapping().exactlyOneOf(BodyKeys.FORMS)) {
            case "inertia" -> new ByTensor(TensorEntries.read(body.child("inertia")));
            case "parts" -> ByParts.read(body);
            case "symmetric" -> BySymmetry.read(body.child("symmetric"));
            case "ratios" -> ByRatios.read(body.child("ratios"));
            default -> BySmelt.read(body.child("smelt"));
        };
    }

    /** The full tensor. */
    record ByTensor(TensorEntries entries) implements BodyForm {
        @Override
        public void build(Spacecraft craft) {
            entries.fill(craft, craft.inertia);
        }
    }

    /** Ixx and Iyy as multiples of Izz. */
    record ByRatios(Quantity xx, Quantity yy, Quantity izz) implements BodyForm {
        static ByRatios read(Section ratios) {

            return new ByRatios(ratios.quantity("ixx"), ratios.quantity("iyy"), ratios.quantity("izz"));
        }

        @Override
        public void build(Spacecraft craft) {
            double zz = izz.in(craft);
            craft.inertia.set(xx.in(craft) * zz, yy.in(craft) * zz, zz, 0, 0, 0);
        }
    }

    /** The moment about the spin axis as a multiple of the other two. */
    record BySymmetry(Quantity ratio, Quantity transverse) implements BodyForm {
        static BySymmetry read(Section symmetric) {
            return new BySymmetry(symmetric.quantity("ratio"), symmetric.quantity("transverse"));
        }

        @Override
        public void build(Spacecraft craft) {
            double across = transverse.in(craft);
            double along = ratio.in(craft) * across;
            craft.inertia.set(
                    craft.spinAxis == 0 ? along : across,
                    craft.spinAxis == 1 ? along : across,
                    craft.spinAxis == 2 ? along : across,
                    0,
                    0,
                    0);
        }
    }

    /** Smelt's parameters, whose open square (−1, 1)² holds every shape. */
    record BySmelt(Quantity kx, Quantity ky, Quantity izz) implements BodyForm {
        static BySmelt read(Section smelt) {

            return new BySmelt(smelt.quantity("kx"), smelt.quantity("ky"), smelt.quantity("izz"));
        }

        @Override
        public void build(Spacecraft craft) {
            craft.inertia.setSmelt(kx.in(craft), ky.in(craft), izz.in(craft));
        }
    }
}
