package org.polhode.internal.study;

import java.util.List;
import java.util.Optional;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Unit;

/**
 * An inertia tensor as a study writes it.
 *
 * @param productSign what turns the written products into tensor entries
 */
record TensorEntries(Quantity xx, Quantity yy, Quantity zz, Quantity xy, Quantity xz, Quantity yz, double productSign) {
    private static final String SIGN_REMEDY =
            "Add \"products: tensor\" if they are entries of the tensor (ixy = -∫xy dm),"
                    + " or \"products: positive\" if they are +∫xy dm.";

    static TensorEntries read(Section section, Bounds ofMoments) {
        Mapping mapping = section.allowOnly("ixx", "iyy", "izz", "ixy", "ixz", "iyz", "unit", "products")
                .mapping();
        Section inertia = section.implying(mapping.findScalar("unit")
                .map(unit -> Unit.parse(unit.text(), Dimension.INERTIA, unit.place()))
                .orElse(Unit.HELD));
        Optional<Double> sign = Study.productSign(mapping);
        TensorEntries entries = new TensorEntries(
                inertia.required("ixx", Dimension.INERTIA, ofMoments),
                inertia.required("iyy", Dimension.INERTIA, ofMoments),
                inertia.required("izz", Dimension.INERTIA, ofMoments),
                inertia.optional("ixy", Dimension.INERTIA, Bounds.ANY, 0),
                inertia.optional("ixz", Dimension.INERTIA, Bounds.ANY, 0),
                inertia.optional("iyz", Dimension.INERTIA, Bounds.ANY, 0),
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

    void fill(double[] values, Tensor tensor) {
        tensor.set(
                xx.in(values),
                yy.in(values),
                zz.in(values),
                productSign * xy.in(values),
                productSign * xz.in(values),
                productSign * yz.in(values));
    }
}
