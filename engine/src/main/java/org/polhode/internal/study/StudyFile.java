package org.polhode.internal.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.TextFile;
import org.polhode.internal.input.YamlTree;
import org.polhode.internal.theory.Spacecraft;

/** Reads a study from its file, with what the command line puts in place of its keys, and checks it. */
public final class StudyFile {
    private static final int MOST_MEGABYTES = 1;

    private StudyFile() {}

    public static Study read(Path file) {
        return read(file, Map.of(), notice -> {});
    }

    /** The overrides are top-level keys and their values, as given by the options of the same names. */
    public static Study read(Path file, Map<String, String> overrides, Consumer<String> notices) {
        Place place = Place.of(file.toString());
        return parse(TextFile.decode(TextFile.bytes(file, MOST_MEGABYTES), place), file, overrides, notices);
    }

    /** Reads text as if it were the content of a file. */
    public static Study parse(String text, Path file, Map<String, String> overrides, Consumer<String> notices) {
        Node root = YamlTree.parse(text, Place.of(file.toString()));
        if (root instanceof Scalar scalar && scalar.text().isEmpty()) {
            throw root.place()
                    .error("the file is empty. A study needs at least a body and a spin, such as\n"
                            + "  body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\n  spin: {rate: 10 rpm, tilt: 2 deg}");
        }
        Mapping document = root.mapping("body: and spin:");
        if (!document.has("name")) {
            String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
            document = document.with("name", new Scalar(document.place(), stem));
        }
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            document = document.with(
                    override.getKey(), new Scalar(Place.of("--" + override.getKey()), override.getValue()));
        }
        Study study = new Study(document);
        Spacecraft nominal = new Spacecraft();
        study.blueprint().check(nominal, new Sampler(study).build(Sampler.NOMINAL, nominal), notices);
        return study;
    }
}
