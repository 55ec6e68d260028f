package org.polhode.internal.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one body, in a file that may hold several.
 *
 * @param from the index of its first line
 */
record ReportSection(String name, int from, List<String> lines) {
    private static final Pattern TITLE = Pattern.compile(
            "(?iu)(?:mass properties of(?: the (?:part|assembly))?|masseneigenschaften von|propriétés de masse de|propiedades de masa de|(?:part|component|body) name):? (.+)");

    /** What a body has only one of; or two, for tensors of the letter I. */
    private enum Mark {
        TITLE,
        MASS,
        CENTRE,
        CENTRAL_TENSOR,
        TENSOR
    }

    /** A new body starts where something comes again that the present one has already had. */
    static List<ReportSection> split(List<String> lines) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Mark> seen = new ArrayList<>();
        int afterFigures = 0;
        for (int i = 0; i < lines.size(); i++) {
            Mark mark = markOf(lines.get(i));
            if (mark != null && startsAnother(mark, seen)) {
                starts.add(mark == Mark.TITLE ? i : afterFigures);
                seen.clear();
            }
            if (mark != null) {
                seen.add(mark);
            }
            afterFigures = lines.get(i).matches("([ILJ][xyz]{1,2}|[XYZ]) ?[=:I].*") || mark == Mark.MASS
                    ? i + 1
                    : Math.max(afterFigures, starts.get(starts.size() - 1));
        }
        starts.add(lines.size());
        return IntStream.range(1, starts.size())
                .mapToObj(i -> of(lines, starts.get(i - 1), starts.get(i)))
                .filter(section -> section.lines.stream()
                        .map(ReportSection::markOf)
                        .anyMatch(mark -> mark != null && mark != Mark.TITLE))
                .toList();
    }

    private static @Nullable Mark markOf(String line) {
        if (TITLE.matcher(line).matches()) {
            return Mark.TITLE;
        }
        if (line.matches("[ILJ]xx (= |I).*")) {
            return line.startsWith("L") ? Mark.CENTRAL_TENSOR : Mark.TENSOR;
        }
        return line.matches("X ?[=:] ?[-+\\d].*") ? Mark.CENTRE : ReportText.isMass(line) ? Mark.MASS : null;
    }

    private static boolean startsAnother(Mark mark, List<Mark> seen) {
        long tensors = seen.stream()
                .filter(other -> other == Mark.TENSOR || other == Mark.CENTRAL_TENSOR)
                .count();
        return switch (mark) {
            case TITLE -> seen.stream().anyMatch(other -> other != Mark.TITLE);
            case MASS -> seen.contains(Mark.MASS) && (tensors > 0 || seen.contains(Mark.CENTRE));
            case CENTRE -> seen.contains(Mark.CENTRE);
            // SolidWorks prints the tensor at the centre first.
            case CENTRAL_TENSOR -> tensors > 1 || seen.contains(Mark.CENTRAL_TENSOR);
            case TENSOR -> tensors > 1;
        };
    }

    private static ReportSection of(List<String> all, int from, int to) {
        List<String> lines = all.subList(from, to);
        String name = lines.stream()
                .map(TITLE::matcher)
                .filter(Matcher::matches)
                .map(title -> title.group(1))
                .reduce((earlier, later) -> later)
                .orElse("the body from line " + (from + 1));
        return new ReportSection(name, from, lines);
    }
}
