package org.polhode.internal.resolve;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.cad.MassFile;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.Words;
import org.polhode.internal.input.YamlTree;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.study.Study;

/** Reads a study from its file, with the files that it names and what the command line puts in place of its keys. */
public final class StudyFile {
    /** The start of a line that only a study has. A report may sit in a study's comments, and may have a line such as "Body: bus". */
    private static final Pattern STUDY_LINE = Pattern.compile(
            "(?m)^(?:\\h*\\{?\\h*\"(?i:body|spin|cases)\"\\h*:|\\{? {0,8}(?:body:|spin:|cases:|(?i:body|spin|inertia):\\h*(?:[{\\[#]|$)))");

    private static final String A_STUDY = "a study (with keys such as body: and spin:), ";
    private static final List<String> FILE_OPTIONS = List.of("products", "select", "unit");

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
     * Reads a study, or a file of mass properties as the study of its body alone.
     *
     * @param options any of samples, seed, cases, products, select and unit, as given on the command line
     * @param notices told what was read, and of anything doubtful
     */
    public static Study read(Path file, Map<String, String> options, Consumer<String> notices) {
        return new StudyFile(file, options, notices, Catalogue.STANDARD).read(BodyFiles.textOf(file));
    }

    /** Reads text as if it were the content of a file. */
    public static Study parse(String text, Path file, Map<String, String> options, Consumer<String> notices) {
        return parse(text, file, options, notices, Catalogue.STANDARD);
    }

    /** The same, with other kinds of effect. */
    public static Study parse(
            String text, Path file, Map<String, String> options, Consumer<String> notices, Catalogue catalogue) {
        return new StudyFile(file, options, notices, catalogue).read(text);
    }

    /** The text is null if the file is too large to be a study, or is a workbook. */
    private Study read(@Nullable String text) {
        Optional<Mapping> ofBody = text != null && STUDY_LINE.matcher(text).find()
                ? Optional.empty()
                : new BodyFiles(withOptions(aroundReport()), notices).merge(file, text);
        Mapping written = withOptions(ofBody.isPresent() ? aroundReport() : document(text));
        Mapping document = (Mapping) new ScheduleFiles(this::beside, notices)
                .merge(catalogue.study(), ofBody.orElseGet(() -> withBodyFile(written)));
        Study study = document.has("cases") || options.containsKey("cases")
                ? withTable(document, written)
                : new Study(document, null, catalogue);
        study.check(notices);
        return study;
    }

    private Mapping document(@Nullable String text) {
        if (text == null) {
            throw BodyFiles.notUnderstood(file, null, "");
        }
        Node root = tree(text);
        if (root instanceof Scalar scalar && scalar.text().isEmpty()) {
            if (options.containsKey("cases")) {
                return Mapping.empty(root.place());
            }
            throw root.place()
                    .error((text.isBlank()
                                    ? "the file is empty."
                                    : "the file has only comments. Polhode looked for a report in them: "
                                            + MassFile.LOOKED_FOR + ".")
                            + " A study needs at least a body and a spin, such as\n"
                            + "  body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\n  spin: {rate: 10 rpm, tilt: 2 deg}");
        }
        if (root instanceof Scalar) {
            throw BodyFiles.notUnderstood(file, text, A_STUDY);
        }
        return TypedForms.of(root.mapping("body: and spin:"))
                .allowOnly(catalogue.study().keyNames());
    }

    /** A file with none of a study's keys gets no lesson in YAML. */
    private Node tree(String text) {
        try {
            return YamlTree.parse(text, Place.of(file.toString()));
        } catch (BadInput e) {
            boolean hasKey = Pattern.compile("(?im)(^|[{,])\\h*[\"']?("
                            + String.join("|", catalogue.study().keyNames()) + ")[\"']?\\h*:")
                    .matcher(text)
                    .find();
            throw hasKey || !String.valueOf(e.getMessage()).contains("not valid YAML")
                    ? e
                    : BodyFiles.notUnderstood(file, text, A_STUDY);
        }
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
        for (String key : FILE_OPTIONS.stream().filter(options::containsKey).toList()) {
            if (Edits.find(document, "body", "file").isEmpty()
                    && Edits.find(document, "body", "parts")
                            .filter(parts -> !(parts instanceof Sequence))
                            .isEmpty()) {
                throw option(key)
                        .place()
                        .error("this is for a CAD report or another file of mass properties, and " + file
                                + " names none. Leave it out.");
            }
            document = Edits.put(document, List.of("body", key), option(key));
        }
        return document;
    }

    private Scalar option(String key) {
        return new Scalar(Place.of("--" + key), options.getOrDefault(key, ""));
    }

    private Mapping withBodyFile(Mapping document) {
        Optional<Node> budget = Edits.find(document, "body", "parts").filter(parts -> !(parts instanceof Sequence));
        if (budget.isPresent()) {
            Mapping table = longForm(budget.get());
            return new BodyFiles(document, notices)
                    .mergeBudget(beside(table.require("file", "budget.csv").scalar()), table);
        }
        return Edits.find(document, "body", "file")
                .map(name -> beside(name.scalar()))
                .map(named -> {
                    String text = BodyFiles.textOf(named);
                    return new BodyFiles(document, notices)
                            .merge(named, text)
                            .orElseThrow(() -> BodyFiles.notUnderstood(named, text, ""));
                })
                .orElse(document);
    }

    /** A table's name alone stands for a section with that file. */
    private static Mapping longForm(Node given) {
        if (given instanceof Mapping mapping && (mapping.has("shape") || mapping.has("mass"))) {
            throw given.place().error("found one part. Write a list of them, or the name of a mass budget's file.");
        }
        return given instanceof Mapping mapping
                ? mapping.allowOnly(Catalogue.CASES.keyNames())
                : Mapping.empty(given.place()).with("file", given);
    }

    private Study withTable(Mapping document, Mapping written) {
        Mapping cases = longForm(document.find("cases").orElse(Mapping.empty(Place.of("--cases"))));
        Path table = options.containsKey("cases")
                ? path(option("cases"))
                : beside(cases.require("file", "designs.csv").scalar());
        return TableMerge.merge(document, written, cases, table, notices, catalogue);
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
