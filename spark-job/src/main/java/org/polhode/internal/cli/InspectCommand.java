package org.polhode.internal.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.explain.Inspection;
import org.polhode.internal.explain.InspectionText;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code polhode inspect}. */
@Command(
        name = "inspect",
        description = "Explain one case: a verdict, then the figures. ",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode inspect datasets/studies/envisat.yaml",
            "  polhode inspect results/plane --id 81422 --format json"
        })
final class InspectCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Mixin
    CaseOptions caseOptions;

    @Option(
            names = "--about",
            paramLabel = "X,Y,Z",
            description =
                    "Also show the inertia about this point, and its acceleration. In body axes; metres unless a unit is given.")
    @Nullable
    String about;

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    JsonObject.Format format = JsonObject.Format.TEXT;

    @Override
    public Integer call() throws JsonProcessingException {
        Inspection inspection = new Inspection(caseOptions.read(main.console));
        if (about != null) {
            Place place = Place.of("--about");
            inspection.addPoint(point(about, place), place);
        }
        if (format == JsonObject.Format.JSON) {
            main.console.print(json(inspection));
        } else {
            InspectionText.of(inspection).forEach(main.console::print);
        }
        return Main.DONE;
    }

    private static Vector3D point(String text, Place place) {
        String[] coordinates = text.split(",", -1);
        if (coordinates.length != 3) {
            throw place.error(Words.quote(text) + " is not three coordinates. Write X,Y,Z, such as 0.5,0,1.2.");
        }
        return new Vector3D(Arrays.stream(coordinates)
                .mapToDouble(part ->
                        Measure.read(new Scalar(place, part), Dimension.LENGTH).value())
                .toArray());
    }

    /** A key on each line. */
    private static String json(Inspection inspection) throws JsonProcessingException {
        ObjectMapper mapper = new ObjectMapper();
        StringJoiner object = new StringJoiner(",\n", "{\n", "\n}");
        for (Map.Entry<String, @Nullable Object> entry : inspection.values().entrySet()) {
            object.add("  " + mapper.writeValueAsString(entry.getKey()) + ": "
                    + mapper.writeValueAsString(entry.getValue()));
        }
        return object.toString();
    }
}
