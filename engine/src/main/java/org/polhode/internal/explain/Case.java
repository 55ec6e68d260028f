package org.polhode.internal.explain;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.Attitude;
import org.polhode.body.Inertia;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.effect.dissipation.AveragedMotion;
import org.polhode.internal.effect.orbit.OrbitJury;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Window;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Label;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.theory.TorqueFreeMotion;

/** One sample of a study, or its nominal case, with the very values that a sweep gives it. */
public final class Case {
    final Study study;
    final long id;
    final Spacecraft craft = new Spacecraft();
    final @Nullable Fault fault;

    /** The id may be {@link Sampler#NOMINAL}. */
    public Case(Study study, long id) {
        this.study = study;
        this.id = id;
        this.fault = new Sampler(study).build(id, craft);
    }

    /** Refuses a case that no real body could be. */
    void requirePhysical() {
        if (fault != null) {
            throw new BadInput(title() + " is unphysical, so it has no motion. "
                    + study.explain(fault, craft).getMessage());
        }
    }

    public String title() {
        return Words.printable(study.name()) + (id == Sampler.NOMINAL ? ", nominal case" : ", row " + id);
    }

    public Inertia inertia() {
        Tensor tensor = craft.inertia;
        return new Inertia(tensor.xx, tensor.yy, tensor.zz, tensor.xy, tensor.xz, tensor.yz);
    }

    SpinAxis axis() {
        SpinAxis axis = new SpinAxis();
        axis.find(craft);
        return axis;
    }

    /** One that has judged this case, which must be in an orbit. */
    OrbitJury orbitJury() {
        OrbitJury jury = new OrbitJury(BackEnd.singleLane(), dynamics(), (tag, result) -> {});
        jury.submit(craft, axis(), 0);
        jury.drain();
        return jury;
    }

    /** Against the study's requirements, the worst first. */
    public List<Standing> standings() {
        return study.requirements().isEmpty() ? List.of() : Standing.of(study, Sweeper.row(study, id));
    }

    /** Each number of the study, as its name in words, its value here, that value's unit, and how the study gives it. */
    public List<List<Object>> inputs() {
        return study.quantities().stream()
                // A zero that nobody wrote is a default, and no input.
                .filter(quantity -> quantity.varies()
                        || quantity.in(craft) != 0
                        || !quantity.writtenUnit().isEmpty())
                .map(quantity -> {
                    Label label = Label.of(study, quantity);
                    return List.<Object>of(
                            label.title(),
                            quantity.in(craft) * label.factor(),
                            label.unit(),
                            quantity.hasSpread()
                                    ? quantity.distribution().kind().replace('_', ' ')
                                    : "fixed");
                })
                .toList();
    }

    /** The unit that the study gives its rates in. */
    public Label rateLabel() {
        return Label.of(study, Field.WX_FINAL_RAD_S.column());
    }

    /** When its torques and burns act, within its duration. */
    public List<Window> windows() {
        return dynamics().effects().stream()
                .flatMap(effect -> effect.windows(craft).stream())
                .filter(window -> window.from() < craft.duration)
                .map(window -> new Window(window.title(), window.from(), Math.min(window.until(), craft.duration)))
                .toList();
    }

    Vector3D rate() {
        return new Vector3D(craft.rateInBody);
    }

    public Vector3D spinAxis() {
        double[] axis = new double[3];
        axis[craft.spinAxis] = 1;
        return new Vector3D(axis);
    }

    public Dynamics dynamics() {
        return study.dynamics();
    }

    /** Whether there is angular momentum, and no outside torque to move it. */
    public boolean hasFixedMomentum() {
        return !dynamics().hasOutsideTorque() && Triples.length(craft.momentum) > 0;
    }

    TorqueFreeMotion rigidMotion() {
        return new TorqueFreeMotion(inertia(), rate(), Attitude.ALIGNED);
    }

    /** The axis of a body with exactly two equal moments, at its end nearer to the rate. */
    public Optional<Vector3D> symmetryAxis() {
        double[] moments = craft.principal.moments;
        if ((moments[MIN] == moments[MID]) == (moments[MID] == moments[MAX])) {
            return Optional.empty();
        }
        Vector3D axis = new Vector3D(craft.principal.axes[moments[MIN] == moments[MID] ? MAX : MIN]);
        return Optional.of(axis.dotProduct(rate()) < 0 ? axis.negate() : axis);
    }

    Vector3D inBody(double[] inPrincipal) {
        double[] vector = new double[3];
        craft.principal.toBody(inPrincipal, vector);
        return new Vector3D(vector);
    }

    /** Empty unless its study averages, and its time constant is long enough for that. */
    Optional<AveragedMotion> averaged() {
        return study.newAveragedMotion().filter(motion -> fault == null && study.hasDuration() && motion.solve(craft));
    }
}
