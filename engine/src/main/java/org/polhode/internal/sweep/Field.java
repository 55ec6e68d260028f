package org.polhode.internal.sweep;

import static org.polhode.internal.sweep.Column.Group.IDENTITY;
import static org.polhode.internal.sweep.Column.Group.INPUT;
import static org.polhode.internal.sweep.Column.Group.SIMULATED;
import static org.polhode.internal.sweep.Column.Group.THEORY;

import java.util.List;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.AxisClass;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Stability;
import org.polhode.theory.Precession;

/** The catalogue of fixed columns, in their order. A column's name is its constant's, in lower case. */
public enum Field {
    ID(IDENTITY, "", "The sample's number, from 0"),
    STATUS(IDENTITY, "", "Whether the row is a full answer"),
    STATUS_REASON(IDENTITY, "", "Why the row is not a full answer"),

    CASE_INDEX(IDENTITY, "", "The design's row in the case table, from 0"),

    IXX_KG_M2(INPUT, "kg m²", "Moment of inertia about body x"),
    IYY_KG_M2(INPUT, "kg m²", "Moment of inertia about body y"),
    IZZ_KG_M2(INPUT, "kg m²", "Moment of inertia about body z"),
    IXY_KG_M2(INPUT, "kg m²", "Tensor entry, −∫xy dm"),
    IXZ_KG_M2(INPUT, "kg m²", "Tensor entry, −∫xz dm"),
    IYZ_KG_M2(INPUT, "kg m²", "Tensor entry, −∫yz dm"),
    WX_RAD_S(INPUT, "rad/s", "Initial inertial rate about body x"),
    WY_RAD_S(INPUT, "rad/s", "Initial inertial rate about body y"),
    WZ_RAD_S(INPUT, "rad/s", "Initial inertial rate about body z"),

    I_MIN_KG_M2(THEORY, "kg m²", "Smallest principal moment"),
    I_MID_KG_M2(THEORY, "kg m²", "Intermediate principal moment"),
    I_MAX_KG_M2(THEORY, "kg m²", "Largest principal moment"),
    AXIS_CLASS(THEORY, "", "Rank of the principal axis nearest to the spin axis"),
    INERTIA_RATIO(THEORY, "", "That axis's moment over the larger of the other two"),
    INERTIA_MARGIN(THEORY, "", "Gap from that moment to the nearest other, over that moment; negative if intermediate"),
    WOBBLE_DEG(THEORY, "deg", "Angle from the spin axis to the nearest principal axis"),
    STABILITY(THEORY, "", "Verdict of the linearised motion"),
    GROWTH_RATE_PER_S(THEORY, "1/s", "Real part of the rightmost eigenvalue; negative is decay"),
    BODY_NUTATION_FREQUENCY_RAD_S(THEORY, "rad/s", "Absolute imaginary part of that eigenvalue, in body axes"),
    LIBRATION_FREQUENCY_RAD_S(
            THEORY, "rad/s", "In an orbit, in its place: absolute imaginary part of the rightmost root"),
    ENERGY_J(THEORY, "J", "Rotational kinetic energy at the start"),
    MOMENTUM_N_M_S(THEORY, "N m s", "Length of the angular momentum at the start"),
    NUTATION_DEG(THEORY, "deg", "Angle from the momentum to the nearer end of the spin axis, at the start"),
    PRINCIPAL_NUTATION_DEG(THEORY, "deg", "The same angle, to the nearest principal axis"),
    PRECESSION(THEORY, "", "Sense of the spin against the precession"),
    PRECESSION_RATE_RAD_S(THEORY, "rad/s", "Mean rate of the circled axis about the momentum"),
    POLHODE_PERIOD_S(THEORY, "s", "Period of the rate vector in the body"),

    OUTCOME(SIMULATED, "", "Whether the watched angle exceeded the departure angle, or 90°"),
    NUTATION_MAX_DEG(SIMULATED, "deg", "Largest nutation angle over the duration"),
    POINTING_MAX_DEG(SIMULATED, "deg", "Under an outside torque: largest pointing angle"),
    DEPARTURE_TIME_S(SIMULATED, "s", "When the watched angle first exceeded the departure angle"),
    TUMBLE_TIME_S(SIMULATED, "s", "When the watched angle first exceeded 90°"),
    WX_FINAL_RAD_S(SIMULATED, "rad/s", "Final inertial rate about body x"),
    WY_FINAL_RAD_S(SIMULATED, "rad/s", "Final inertial rate about body y"),
    WZ_FINAL_RAD_S(SIMULATED, "rad/s", "Final inertial rate about body z"),
    PRECESSION_FINAL(SIMULATED, "", "Sense of precession at the end"),
    ENERGY_CHANGE(SIMULATED, "", "Change of the kinetic energy, over its initial value"),
    MOMENTUM_ERROR(
            SIMULATED,
            "",
            "Relative drift of the momentum's length over the steps taken. It can show a bad integration, and cannot prove a good one"),

    NUTATION_TIME_CONSTANT_S(THEORY, "s", "If anything dissipates: one over the size of the growth rate"),
    NUTATION_FINAL_DEG(SIMULATED, "deg", "Nutation angle at the end"),
    SETTLING_TIME_S(SIMULATED, "s", "With the key settled: the last time that the nutation angle was above that"),
    POINTING_FINAL_DEG(SIMULATED, "deg", "Under an outside torque: pointing angle at the end"),
    MOMENTUM_POINTING_DEG(
            SIMULATED,
            "deg",
            "Under a torque or a burn: angle in space from the momentum at the start to that at the end"),
    AXIS_FINAL(SIMULATED, "", "The principal axis that the momentum is circling, or lies on, at the end"),
    AXIS_CLASS_BURNOUT(
            THEORY,
            "",
            "If a burn drains: the first other axis class that a burnout has, or else the same as at the start");

    static final int COUNT = values().length;

    private final Column.Group group;
    private final String unit;
    private final String meaning;

    Field(Column.Group group, String unit, String meaning) {
        this.group = group;
        this.unit = unit;
        this.meaning = meaning;
    }

    /** Where a block keeps this column. Slots are never stored, so the order of the constants is free to change. */
    @SuppressWarnings("EnumOrdinal")
    int slot() {
        return ordinal();
    }

    public Column column() {
        List<String> labels = Words.labels(labels());
        Column.Type number = this == ID || this == CASE_INDEX ? Column.Type.LONG : Column.Type.DOUBLE;
        return new Column(
                Words.label(this),
                labels.isEmpty() ? number : Column.Type.STRING,
                group,
                unit,
                meaning,
                labels,
                slot());
    }

    boolean is(Column column) {
        return column.slot() == slot();
    }

    /** Whether the results of format 1 could have it. Its name then wins over that of a case table's column. */
    boolean isOriginal() {
        return compareTo(MOMENTUM_ERROR) <= 0;
    }

    /** Whether a column is filled whenever the study is integrated, at no cost of its own. */
    public static boolean isEssential(Column column, Study study) {
        return column.slot() <= MOMENTUM_ERROR.slot()
                && !(NUTATION_MAX_DEG.is(column) && study.dynamics().hasOutsideTorque());
    }

    boolean appliesTo(Study study) {
        Dynamics dynamics = study.dynamics();
        boolean fitsModel = switch (this) {
            case CASE_INDEX -> study.table().isPresent();
            case BODY_NUTATION_FREQUENCY_RAD_S -> !dynamics.hasOrbit();
            case LIBRATION_FREQUENCY_RAD_S -> dynamics.hasOrbit();
            case POINTING_MAX_DEG, POINTING_FINAL_DEG -> dynamics.hasOutsideTorque();
            case MOMENTUM_POINTING_DEG -> dynamics.hasAppliedTorque();
            case NUTATION_TIME_CONSTANT_S -> dynamics.any(Effect.Trait.DISSIPATES);
            case AXIS_CLASS_BURNOUT -> dynamics.any(Effect.Trait.DRAINS);
            case SETTLING_TIME_S -> study.settled().isPresent();
            default -> true;
        };
        return fitsModel && (group != SIMULATED || study.hasDuration());
    }

    private Enum<?>[] labels() {
        return switch (this) {
            case STATUS -> Status.values();
            case STATUS_REASON -> Fault.values();
            case AXIS_CLASS, AXIS_CLASS_BURNOUT -> AxisClass.values();
            case STABILITY -> Stability.values();
            case PRECESSION, PRECESSION_FINAL -> Precession.values();
            case OUTCOME -> Outcome.values();
            case AXIS_FINAL -> new AxisClass[] {AxisClass.MAJOR, AxisClass.MINOR};
            default -> new Enum<?>[0];
        };
    }
}
