package org.polhode.internal.resolve;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.polhode.internal.cad.CadReport;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.TextFile;
import org.polhode.internal.input.Words;
import org.polhode.internal.input.YamlTree;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.study.Study;

/** Reads a study from its file, with the files that it names and what the command line puts in place of its keys. */
public final class StudyFile {
    private static final int MOST_MEGABYTES = 1;

    private final Path file;
    private final Map<String, String> options;
    private final Consumer<String> notices;

    private final Catalogue catalogue;

    private StudyFile(Path file, Map<String, String> options, Consumer<String> notices, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.file = file;
        this.options = options;
        this.notices = notices;
    }

    public static Study read(Path file) {
        return read(file, Map.of(), notice -> {});
    }

    /**
     * Reads a study, or a CAD report as the study of its body alone.
     *
     * @param options any of samples, seed, cases and products, as given on the command line
     * @param notices told what was read, and of anything doubtful
     */
    public static Study read(Path file, Map<String, String> options, Consumer<String> notices) {
        return parse(TextFile.read(file, MOST_MEGABYTES), file, options, notices);
    }

    /** Reads text as if it were the content of a file. */
    public static Study parse(String text, Path file, Map<String, String> options, Consumer<String> notices) {
        return parse(text, file, options, notices, Catalogue.STANDARD);
    }

    /** The same, with other kinds of effect. */
    public static Study parse(
            String text, Path file, Map<String, String> options, Consumer<String> notices, Catalogue catalogue) {
        StudyFile reader = new StudyFile(file, options, notices, catalogue);
        boolean isReport = CadReport.looksLikeOne(text) && text.lines().noneMatch(line -> line.startsWith("body:"));
        Mapping written = reader.withOptions(isReport ? reader.aroundReport() : reader.document(text));
        Mapping withBody = isReport ? ReportMerge.merge(written, file, text, notices) : reader.withReport(written);
        Mapping document = (Mapping) new ScheduleFiles(reader::beside, notices).merge(catalogue.study(), withBody);
        Study study = document.has("cases") || options.containsKey("cases")
                ? reader.withTable(document, written)
                : new Study(document, null, catalogue);
        study.check(notices);
        return study;
    }

    private Mapping document(String text) {
        Node root = YamlTree.parse(text, Place.of(file.toString()));
        if (root instanceof Scalar scalar && scalar.text().isEmpty()) {
            if (options.containsKey("cases")) {
                return Mapping.empty(root.place());
            }
            throw root.place()
                    .error("the file is empty. A study needs at least a body and a spin, such as\n"
                            + "  body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\n  spin: {rate: 10 rpm, tilt: 2 deg}");
        }
        if (root instanceof Scalar) {
            throw root.place()
                    .error("this is neither a study, which has keys such as body: and spin:, nor a CAD report."
                            + " A table of designs goes after --cases.");
        }
        return root.mapping("body: and spin:").allowOnly(catalogue.study().keyNames());
    }

    private Mapping aroundReport() {
        Place place = Place.of(file.toString());
        return Edits.put(Mapping.empty(place), List.of("body", "file"), new Scalar(place, file.toString()));
    }

    private Mapping withOptions(Mapping written) {
        Mapping document = written;
        if (!document.has("name")) {
            document = document.with(
                    "name",
                    new Scalar(
                            document.place(), String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "")));
        }
        for (String key : List.of("samples", "seed")) {
            document = options.containsKey(key) ? document.with(key, option(key)) : document;
        }
        if (options.containsKey("products")) {
            if (Edits.find(document, "body", "file").isEmpty()) {
                throw option("products")
                        .place()
                        .error("this is for a CAD report, and " + file + " names none. Leave it out.");
            }
            document = Edits.put(document, List.of("body", "products"), option("products"));
        }
        return document;
    }

    private Scalar option(String key) {
        return new Scalar(Place.of("--" + key), options.getOrDefault(key, ""));
    }

    private Mapping withReport(Mapping document) {
        return Edits.find(document, "body", "file")
                .map(name -> beside(name.scalar()))
                .map(report ->
                        ReportMerge.merge(document, report, TextFile.read(report, ReportMerge.MOST_MEGABYTES), notices))
                .orElse(document);
    }

    private Study withTable(Mapping document, Mapping written) {
        Node given = document.find("cases").orElse(Mapping.empty(Place.of("--cases")));
        Mapping cases = given instanceof Mapping mapping
                ? mapping.allowOnly(Catalogue.CASES.keyNames())
                : Mapping.empty(given.place()).with("file", given);
        Path table = options.containsKey("cases")
                ? path(option("cases"))
                : beside(cases.require("file", "designs.csv").scalar());
        return new TableMerge(document, written, cases, table, notices, catalogue).merge();
    }

    /** Relative to the study file. A study written on Windows may have backslashes. */
    private Path beside(Scalar name) {
        Path exact = file.resolveSibling(path(name));
        Path found =
                Files.exists(exact) ? exact : file.resolveSibling(name.text().replace('\\', '/'));
        if (!Files.exists(found)) {
            throw name.place()
                    .error("there is no file " + Words.printable(exact.toString())
                            + ". Give its path from the study's own folder.");
        }
        return found;
    }

    private static Path path(Scalar name) {
        try {
            return Path.of(name.text());
        } catch (InvalidPathException e) {
            throw name.place().error(name.describe() + " is not a path. Check it.");
        }
    }
}
