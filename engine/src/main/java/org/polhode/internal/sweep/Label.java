package org.polhode.internal.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.study.Study;

/**
 * A column or a quantity as a reader wants it: in words, and in the unit that the study wrote.
 *
 * @param factor turns a stored value into that unit
 */
public record Label(String title, String unit, double factor) {
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("id", "Row"),
            Map.entry("case_index", "Row of the case table"),
            Map.entry("i_min", "Smallest principal moment"),
            Map.entry("i_mid", "Intermediate principal moment"),
            Map.entry("i_max", "Largest principal moment"),
            Map.entry("rate", "Spin rate"),
            Map.entry("tilt", "Initial tilt"),
            Map.entry("azimuth", "Azimuth of the tilt"),
            Map.entry("kx", "Smelt's kx"),
            Map.entry("ky", "Smelt's ky"),
            Map.entry("ratios_ixx", "Ixx / Izz"),
            Map.entry("ratios_iyy", "Iyy / Izz"),
            Map.entry("wobble", "Wobble angle"),
            Map.entry("nutation", "Initial nutation angle"),
            Map.entry("nutation_max", "Largest nutation angle"),
            Map.entry("pointing_max", "Largest pointing angle"),
            Map.entry("nutation_final", "Final nutation angle"),
            Map.entry("pointing_final", "Final pointing angle"),
            Map.entry("momentum_pointing", "Turn of the momentum"),
            Map.entry("growth_rate_per", "Growth rate"),
            Map.entry("delta_v_error", "Delta-V pointing error"),
            Map.entry("dissipation_time_constant", "Nutation time constant"));

    /** Each pattern and its replacement, applied in turn to a name whose words are apart. */
    private static final List<List<String>> PHRASES = List.of(
            List.of("^tolerances (\\w+) sigma$", "tolerance on $1, one sigma"),
            List.of("^tolerances (\\w+) three sigma$", "tolerance on $1, three sigma"),
            List.of("^tolerances (\\w+) within$", "tolerance on $1"),
            List.of("^tolerances misalignment", "misalignment about"),
            List.of("^tolerances", "error in"),
            List.of("^w([xyz])$", "initial rate about $1"),
            List.of("^w([xyz]) final$", "final rate about $1"),
            List.of("\\bi([xyz]{2})\\b", "I$1"),
            List.of("^(slider|pendulum|wheel|damper|torque|burn|part|parameter)s ", "$1 "),
            List.of(" (travel|swing) max$", ", largest $1"),
            List.of(" (nutation|inertia ratio) (ignition|burnout)$", ", $1 at $2"),
            List.of("\\b(angle|point)(\\d+)", "$1 $2"),
            List.of("^delta v", "delta-V"));

    public static Label of(Study study, Column column) {
        Optional<Quantity> own = study.quantities().stream()
                .filter(quantity -> quantity.varies() && quantity.column().equals(column.name()))
                .findFirst();
        if (own.isPresent()) {
            return of(study, own.get());
        }
        String name = Columns.resultName(column);
        String suffix = "_" + Words.identifier(column.unit().replace("1/", ""));
        String title = titleOf(name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name);
        if (name.matches("w[xyz]_.*rad_s") && column.isFixed()) {
            return inUnitOf(study, title, Dimension.RATE, "spin.");
        }
        if (name.endsWith("_time_s") && column.isFixed()) {
            return inUnitOf(study, title, Dimension.TIME, "duration");
        }
        return column.unit().equals(Dimension.INERTIA.unit())
                ? inUnitOf(study, title, Dimension.INERTIA, "body.")
                : new Label(title, column.unit(), 1);
    }

    /** A time in spins or orbits is stored in seconds, and is shown so. */
    public static Label of(Study study, Quantity quantity) {
        String title = titleOf(quantity.stem());
        if (quantity.isRelativeTolerance()) {
            return new Label(title, "%", 100);
        }
        return quantity.writtenUnit().isEmpty()
                ? inUnitOf(study, title, quantity.dimension(), quantity.key().replaceFirst("[^.]+$", ""))
                : inUnit(title, quantity.dimension(), quantity.writtenUnit());
    }

    /** In the unit of the first quantity of that kind under a key. */
    private static Label inUnitOf(Study study, String title, Dimension dimension, String prefix) {
        return inUnit(
                title,
                dimension,
                study.quantities().stream()
                        .filter(other -> other.dimension() == dimension
                                && dimension != Dimension.NUMBER
                                && other.key().startsWith(prefix)
                                && !other.writtenUnit().isEmpty())
                        .map(Quantity::writtenUnit)
                        .findFirst()
                        .orElse(""));
    }

    private static Label inUnit(String title, Dimension dimension, String name) {
        return Unit.find(name, dimension)
                .filter(unit -> unit.base() == TimeBase.SECONDS)
                .map(unit -> new Label(title, name.replace("^2", "²").replace('*', ' '), 1 / unit.convert("1")))
                .orElse(new Label(title, dimension.unit(), 1));
    }

    /** Of a column's name without its unit. */
    public static String titleOf(String stem) {
        String words = stem.replace('_', ' ');
        for (List<String> phrase : PHRASES) {
            words = words.replaceFirst(phrase.get(0), phrase.get(1));
        }
        return TITLES.getOrDefault(stem, words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    /** As an axis or a table's column is headed. */
    public String heading() {
        return unit.isEmpty() ? title : title + " [" + unit + "]";
    }
}
