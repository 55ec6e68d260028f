package org.polhode.internal.cad;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.body.PrincipalAxes;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;

/**
 * What a file says of one body, in SI units.
 *
 * @param inertia about the centre of mass, with its products as tensor entries
 * @param slack the most that the rounding of the printed digits can move a principal moment, in kg m²
 * @param source the kind of file, as in "a Creo report's"
 * @param remarks how the sign was found, and whatever else the user should check
 */
public record FileBody(
        Place place,
        Inertia inertia,
        Optional<Double> mass,
        Optional<Vector3D> centre,
        double slack,
        String source,
        String remarks) {
    public String account() {
        return place + ": read " + source + " tensor at the centre of mass: xx " + Words.figure(inertia.xx()) + ", yy "
                + Words.figure(inertia.yy())
                + ", zz " + Words.figure(inertia.zz()) + ", xy " + Words.figure(inertia.xy()) + ", xz "
                + Words.figure(inertia.xz())
                + ", yz " + Words.figure(inertia.yz()) + " kg m² as tensor entries. " + remarks;
    }

    /** A warning, if rounding could change the rank of the principal axis nearest to a body axis. */
    public Optional<String> doubtAbout(int spinAxis) {
        PrincipalAxes principal = inertia.principalAxes();
        int own = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.abs(principal.axes().get(i).toArray()[spinAxis])))
                .orElseThrow();
        double moment = principal.moments().get(own);
        return IntStream.range(0, 3)
                .filter(other -> other != own
                        && slack > 0
                        && Math.abs(principal.moments().get(other) - moment) <= 2 * slack)
                .mapToObj(other -> place + ": warning: the printed digits do not settle which axis is the "
                        + (Math.max(own, other) == 2 ? "major" : "minor")
                        + " one. The moment about " + "xyz".charAt(spinAxis) + ", " + Words.figure(moment, 5)
                        + ", and another, "
                        + Dimension.INERTIA.show(principal.moments().get(other)) + ", may each be off by "
                        + Words.figure(slack, 2)
                        + ", so the stability is in doubt. Print more digits, or use smaller units.")
                .findFirst();
    }
}
