package org.polhode.internal.effect.rigid;

import java.util.List;
import java.util.Optional;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Unit;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Spacecraft;

/**
 * An inertia tensor as a study writes it.
 *
 * @param productSign what turns the written products into tensor entries
 */
public record TensorEntries(
        Quantity xx, Quantity yy, Quantity zz, Quantity xy, Quantity xz, Quantity yz, double productSign) {
    private static final String SIGN_REMEDY =
            "Add \"products: tensor\" if they are entries of the tensor (ixy = -∫xy dm),"
                    + " or \"products: positive\" if they are +∫xy dm.";

    public static TensorEntries read(Section section) {
        Mapping mapping = section.mapping();
        Section inertia = section.implying(mapping.findScalar("unit")
                .map(unit -> Unit.parse(unit.text(), Dimension.INERTIA, unit.place()))
                .orElse(Unit.HELD));
        Optional<Double> sign = BodyKeys.productSign(mapping);
        TensorEntries entries = new TensorEntries(
                inertia.quantity("ixx"),
                inertia.quantity("iyy"),
                inertia.quantity("izz"),
                inertia.quantity("ixy"),
                inertia.quantity("ixz"),
                inertia.quantity("iyz"),
                sign.orElse(1.0));
        for (Quantity product : List.of(entries.xy, entries.xz, entries.yz)) {
            if (sign.isEmpty() && !product.isAlwaysZero()) {
                throw product.place()
                        .error("tools differ on the sign of the products of inertia, and it is not stated. "
                                + SIGN_REMEDY);
            }
        }
        return entries;
    }

    public void fill(Spacecraft craft, Tensor tensor) {
        tensor.set(
                xx.in(craft),
                yy.in(craft),
                zz.in(craft),
                productSign * xy.in(craft),
                productSign * xz.in(craft),
                productSign * yz.in(craft));
    }
}
