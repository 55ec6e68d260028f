package org.polhode.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Mat;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;

/**
 * The rigid part of the craft, on which every effect acts, and the whole craft's totals. Vectors are in the locked craft's
 * principal axes, and places and torques are from the hub's own centre of mass.
 */
public final class Hub {
    /** A change of the inertia, and the share of it that has come about. */
    private record Change(Real share, Mat inertia) {}

    /** The velocity is against the hub. */
    private record PointMass(Real mass, Vec place, Vec velocity) {}

    private final Equations equations;
    private final Vec rate;
    private final Mat startingInertia;
    private final List<Change> changes = new ArrayList<>();
    private final List<PointMass> movingMasses = new ArrayList<>();

    private Real mass;
    private Vec centreDrift;
    private Mat freeInertia;
    private Vec torque;
    private Vec force;
    private Vec wheelMomentum;
    private Vec relativeMomentum;
    private Real partsEnergy;
    private Vec attitudeDrift;
    private @Nullable Vec acceleration;
    private @Nullable Vec angularAcceleration;
    private boolean totalsTaken;

    Hub(Equations equations, Vec rate, Real mass, Mat inertia) {
        Vec zero = equations.graph().zero();
        this.equations = equations;
        this.rate = rate;
        this.mass = mass;
        this.startingInertia = inertia;
        this.freeInertia = Mat.diagonal(zero);
        this.centreDrift = zero;
        this.torque = zero;
        this.force = zero;
        this.wheelMomentum = zero;
        this.relativeMomentum = zero;
        this.attitudeDrift = zero;
        this.partsEnergy = equations.number(0);
    }

    /** ω, against inertial space. */
    public Vec rate() {
        return rate;
    }

    /** The rate at which the attitude turns: ω, plus any drift. */
    public Vec turnRate() {
        return rate.plus(attitudeDrift);
    }

    /** The inertial acceleration of a point that moves against the hub at a steady velocity. */
    public Vec accelerationOf(Vec place, Vec velocity) {
        return acceleration()
                .plus(angularAcceleration().cross(place))
                .plus(rate.cross(rate.cross(place).plus(velocity.times(2))));
    }

    /** Of the hub's centre. Using it makes the hub's equations implicit. */
    public Vec acceleration() {
        acceleration = acceleration == null ? equations.unknown() : acceleration;
        return acceleration;
    }

    /** ω'. Using it makes the hub's equation implicit. */
    public Vec angularAcceleration() {
        angularAcceleration = angularAcceleration == null ? equations.unknown() : angularAcceleration;
        return angularAcceleration;
    }

    /** Whether some part's equation needs the acceleration of the hub's centre. */
    public boolean recoils() {
        return acceleration != null;
    }

    /** Whether ω' comes from dividing the torque by a constant inertia. */
    public boolean isExplicit() {
        return angularAcceleration == null && acceleration == null && changes.isEmpty();
    }

    boolean hasMovingMasses() {
        return !movingMasses.isEmpty();
    }

    public void addTorque(Vec more) {
        torque = torque.plus(more);
    }

    public void addForce(Vec more, Vec place) {
        force = force.plus(more);
        addTorque(place.cross(more));
    }

    public void addAttitudeDrift(Vec drift) {
        attitudeDrift = attitudeDrift.plus(drift);
    }

    /** Momentum h against the hub, on an axis that the hub carries round, and so feels as the torque −ω × h. */
    public void addWheelMomentum(Vec momentum) {
        wheelMomentum = wheelMomentum.plus(momentum);
        addMomentum(momentum);
    }

    /** Momentum against the hub, of a part that reaches the hub through the torque that it adds alone. */
    public void addMomentum(Vec momentum) {
        requireOpen();
        relativeMomentum = relativeMomentum.plus(momentum);
    }

    /** What a part has beyond its share of ½ ω·I ω, or a spring's energy. */
    public void addEnergy(Real energy) {
        partsEnergy = partsEnergy.plus(energy);
    }

    /** Some of the body's inertia, which belongs to a part that the hub does not have to turn with it. */
    public void setFree(Mat inertia) {
        freeInertia = freeInertia.plus(inertia);
    }

    /** Counts a mass in the totals. The part itself adds the force that it puts on the hub. */
    public void addMovingMass(Real pointMass, Vec place, Vec velocity) {
        requireOpen();
        movingMasses.add(new PointMass(pointMass, place, velocity));
    }

    /** A mass that is locked to the hub, but is not counted in its mass properties. */
    public void addFixedMass(Real pointMass, Vec place) {
        Vec still = equations.graph().zero();
        addForce(accelerationOf(place, still).times(pointMass).negated(), place);
        addMovingMass(pointMass, place, still);
    }

    /** Changes the hub's mass properties by a share, from 0 to 1, of the given amounts. */
    public void drain(Real share, Real massChange, Vec centreChange, Mat inertiaChange) {
        requireOpen();
        mass = mass.plus(massChange.times(share));
        centreDrift = centreDrift.plus(centreChange.times(share));
        changes.add(new Change(share, inertiaChange));
    }

    private void requireOpen() {
        if (totalsTaken) {
            throw new IllegalStateException("An effect has used the craft's totals too early. Give it a later stage.");
        }
    }

    public Real mass() {
        return mass;
    }

    /** How far the hub's centre has moved in its structure since the start. */
    public Vec centreDrift() {
        return centreDrift;
    }

    public Vec torque() {
        return torque;
    }

    public Vec force() {
        return force;
    }

    public Vec wheelMomentum() {
        return wheelMomentum;
    }

    /** That of all wheels and spheres against the hub. */
    public Vec relativeMomentum() {
        return relativeMomentum;
    }

    public Real partsEnergy() {
        return partsEnergy;
    }

    public Mat startingInertia() {
        return startingInertia;
    }

    public Mat freeInertia() {
        return freeInertia;
    }

    /** The hub's present inertia, about its own centre, times a vector. */
    public Vec inertiaTimes(Vec vector) {
        Vec product = startingInertia.times(vector);
        for (Change change : changes) {
            product = product.plus(change.inertia.times(vector).times(change.share));
        }
        return product;
    }

    /** The whole craft's present inertia, about its centre of mass, times a vector. */
    public Vec craftInertiaTimes(Vec vector) {
        return inertiaTimes(vector).plus(momentOfMasses(point -> vector.cross(point.place)));
    }

    /** H: the whole craft's angular momentum about its centre of mass. */
    public Vec momentum() {
        return inertiaTimes(rate).plus(relativeMomentum).plus(momentOfMasses(this::velocityOf));
    }

    /** Kinetic energy about the craft's centre of mass, and that of any springs. */
    public Real energy() {
        Real twice = rate.dot(inertiaTimes(rate));
        for (PointMass point : movingMasses) {
            twice = twice.plus(velocityOf(point).squared().times(point.mass));
        }
        Real ofCentre = weightedSum(this::velocityOf).squared().over(craftMass());
        return twice.minus(ofCentre).times(0.5).plus(partsEnergy);
    }

    public Real craftMass() {
        return movingMasses.stream().map(PointMass::mass).reduce(mass, Real::plus);
    }

    private Vec velocityOf(PointMass point) {
        return rate.cross(point.place).plus(point.velocity);
    }

    /** Σ m p × v, moved from the hub's centre to the craft's. */
    private Vec momentOfMasses(Function<PointMass, Vec> velocity) {
        totalsTaken = true;
        return weightedSum(point -> point.place.cross(velocity.apply(point)))
                .minus(weightedSum(PointMass::place)
                        .cross(weightedSum(velocity))
                        .over(craftMass()));
    }

    private Vec weightedSum(Function<PointMass, Vec> value) {
        return movingMasses.stream()
                .map(point -> value.apply(point).times(point.mass))
                .reduce(equations.graph().zero(), Vec::plus);
    }
}
