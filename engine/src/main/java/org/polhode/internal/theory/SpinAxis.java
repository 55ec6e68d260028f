package org.polhode.internal.theory;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;

/** The principal axis nearest to the intended spin axis, and how its moment compares with the other two. */
public final class SpinAxis {
    /** The unit vector in principal axes, at its end nearer to the intended axis. */
    public final double[] direction = new double[3];

    private final double[] intended = new double[3];
    private double moment;
    private double smallerOther;
    private double largerOther;
    private double wobbleDeg;

    /** Among equal moments every direction is principal, so the intended axis is projected on their plane. */
    public void find(Spacecraft craft) {
        find(craft.principal, craft.spinAxis);
    }

    /** The same in any principal frame, for a body axis counted from 0. */
    public void find(PrincipalFrame frame, int spinAxis) {
        double[] moments = frame.moments;
        Triples.set(intended, frame.axes[0][spinAxis], frame.axes[1][spinAxis], frame.axes[2][spinAxis]);
        int nearest = MAX;
        double nearestShare = 0;
        // From the largest moment down, so that it wins a tie whatever the rounding.
        for (int axis = MAX; axis >= MIN; axis--) {
            project(moments, axis);
            double share = Triples.dot(direction, direction);
            if (share > nearestShare + PrincipalFrame.EQUAL) {
                nearest = axis;
                nearestShare = share;
            }
        }
        project(moments, nearest);
        double along = Math.sqrt(nearestShare);
        wobbleDeg = Degrees.atan2(
                Triples.length(intended[0] - direction[0], intended[1] - direction[1], intended[2] - direction[2]),
                along);
        Triples.set(direction, direction[0] / along, direction[1] / along, direction[2] / along);
        moment = moments[nearest];
        smallerOther = moments[nearest == MIN ? MID : MIN];
        largerOther = moments[nearest == MAX ? MID : MAX];
    }

    private void project(double[] moments, int axis) {
        for (int i = 0; i < 3; i++) {
            direction[i] = moments[i] == moments[axis] ? intended[i] : 0;
        }
    }

    public AxisClass axisClass() {
        if (moment == smallerOther || moment == largerOther) {
            return smallerOther == largerOther ? AxisClass.SPHERICAL : AxisClass.TRANSVERSE;
        }
        if (moment > largerOther) {
            return AxisClass.MAJOR;
        }
        return moment < smallerOther ? AxisClass.MINOR : AxisClass.INTERMEDIATE;
    }

    public double inertiaRatio() {
        return moment / largerOther;
    }

    /** The gap to the nearest other moment, over this one; negative for an intermediate axis. */
    public double inertiaMargin() {
        double margin = Math.min(Math.abs(moment - smallerOther), Math.abs(moment - largerOther)) / moment;
        return axisClass() == AxisClass.INTERMEDIATE ? -margin : margin;
    }

    public double wobbleDeg() {
        return wobbleDeg;
    }

    /** The part of a rate, in principal axes, that lies along this axis. */
    public double spinRate(double[] rate) {
        double along = Triples.dot(rate, direction);
        return Math.abs(along) < Spacecraft.NEGLIGIBLE_RATE * Triples.length(rate) ? 0 : along;
    }

    public double moment() {
        return moment;
    }

    public double smallerOther() {
        return smallerOther;
    }

    public double largerOther() {
        return largerOther;
    }
}
