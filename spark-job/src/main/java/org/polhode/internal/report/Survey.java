package org.polhode.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Scan;
import org.polhode.internal.analysis.Sensitivity;
import org.polhode.internal.analysis.Variable;
import org.polhode.internal.input.Place;
import org.polhode.internal.sweep.Label;

/** What all parts of one report share: the scan of its rows, a sample of them, and the inputs. */
final class Survey {
    final Samples samples;
    final Scan scan;
    final Function<List<String>, String> command;
    private final Map<String, Axis> inputs = new LinkedHashMap<>();
    private final List<Runnable> afterFirstPass = new ArrayList<>();
    private final List<Runnable> atEnd = new ArrayList<>();
    private @Nullable Sensitivity sensitivity;
    private @Nullable Extents extents;

    /** The function spells a command of this program, for the reader to paste. */
    Survey(Samples samples, Function<List<String>, String> command) {
        this.samples = samples;
        this.scan = new Scan(samples.all());
        this.command = command;
        samples.inputs().forEach(name -> inputs.put(name, axis(name)));
    }

    Axis axis(String column) {
        return Axis.of(samples, scan, column, Place.of("the report"));
    }

    Label label(String column) {
        return samples.columns().stream()
                .filter(written -> written.name().equals(column))
                .findFirst()
                .map(written -> Label.of(samples.study(), written))
                .orElse(new Label(PageData.clip(column), "", 1));
    }

    /** By then the counts, the extents and the sample are there. No column may be added any more. */
    void afterFirstPass(Runnable step) {
        afterFirstPass.add(step);
    }

    /** By then every aggregate is full. */
    void atEnd(Runnable step) {
        atEnd.add(step);
    }

    void run() {
        sensitivity = new Sensitivity(scan, samples.count(), List.copyOf(inputs.keySet()));
        extents = scan.ask(new Extents(scan.width()), any -> afterFirstPass.forEach(Runnable::run));
        Requirements.run(scan, samples.all(), samples.study());
        atEnd.forEach(Runnable::run);
    }

    Extents extents() {
        return requireNonNull(extents);
    }

    List<double[]> sample() {
        return requireNonNull(sensitivity).sample();
    }

    /** Gives the inputs that vary among the variable's rows, by falling share of its variance. */
    void rank(Variable variable, Consumer<Drivers> answer) {
        List<double[]> own = sample().stream()
                .filter(row -> Double.isFinite(variable.in(row)))
                .toList();
        requireNonNull(sensitivity)
                .find(
                        variable,
                        shares -> answer.accept(Drivers.of(
                                shares.stream()
                                        .filter(share -> share.share() > 0
                                                || own.stream()
                                                                .mapToDouble(input(share)::valueIn)
                                                                .distinct()
                                                                .limit(2)
                                                                .count()
                                                        > 1)
                                        .toList(),
                                variable,
                                own,
                                this::input)));
    }

    Axis input(Sensitivity.Share share) {
        return requireNonNull(inputs.get(share.input()));
    }

    /** Over the two inputs that matter most; nothing if no input varies. */
    void map(Drivers drivers, Layer layer, long rows, Consumer<PageData> answer) {
        List<Sensitivity.Share> ranked = drivers.ranked();
        if (ranked.isEmpty()) {
            return;
        }
        map(input(ranked.get(0)), ranked.size() > 1 ? input(ranked.get(1)) : Axis.NONE, layer, "", rows, answer);
    }

    void map(Axis x, Axis y, Layer layer, String boundaries, long rows, Consumer<PageData> answer) {
        scan.ask(new CellMap(x, y, layer, boundaries, extents(), rows), map -> answer.accept(map.data()));
    }

    String replay(String verb, long id, String... more) {
        return command.apply(Stream.concat(
                        Stream.of(verb, samples.results().folder().name(), "--id", Long.toString(id)),
                        Arrays.stream(more))
                .toList());
    }
}
