package org.polhode.internal.cad;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.polhode.internal.input.Measure;

/** A report's lines, freed of whatever they were pasted into and with every entry spelt as "Ixx = 1". */
final class ReportLines {
    private static final int LONGEST_LINE = 400;

    /** The marks of comments, quotations, headings and lists, at the start of a line or at its end. */
    private static final Pattern FRAME =
            Pattern.compile("^(?:(?:[#%>!;,]|//|/\\*|<!--|--|[-+*](?= |$)|\\*/) ?)+|(?: ?(?:\\*/|-->|[,;]| [*#%]+))+$");

    private static final Pattern MARKUP = Pattern.compile("[|\"`]|\\*\\*(?! ?2)|<br ?/?>|\\\\(?=[*_])|&nbsp;");

    /** Where a spreadsheet has put its separator between a name and its value. */
    private static final Pattern SEPARATOR = Pattern.compile("(?<=[\\p{L})])[,;]+(?= ?[-+]?\\d)");

    private static final Pattern ENTRY = Pattern.compile("(?i)\\b([ILJ])_?([xyz]{2})(?: ?[=:] ?| )(?=[-+]?\\d)");
    private static final Pattern CREO_ROW = Pattern.compile("I[xyz]{2} I[xyz]{2} I[xyz]{2} .*");

    private ReportLines() {}

    static List<String> of(String text) {
        return text.lines()
                .map(line -> line.length() > LONGEST_LINE ? "" : plain(line))
                .toList();
    }

    private static String plain(String line) {
        String bare = FRAME.matcher(Measure.tidy(MARKUP.matcher(line).replaceAll(" ")))
                .replaceAll("")
                .strip();
        String spaced = Measure.tidy(SEPARATOR.matcher(bare).replaceAll(" "));
        if (spaced.matches("[-:~=*_ ]*")) {
            return "";
        }
        return CREO_ROW.matcher(spaced).matches()
                ? spaced
                : ENTRY.matcher(spaced)
                        .replaceAll(entry -> entry.group(1).toUpperCase(Locale.ROOT)
                                + entry.group(2).toLowerCase(Locale.ROOT) + " = ")
                        .replaceAll("(?<=\\d)[,;]+ ?(?=[ILJ][xyz]{2} =)", " ");
    }

    /** A study's own ixx, iyy and izz are no report: that prints both halves of the tensor, or says where it is taken. */
    static boolean holdTensor(List<String> lines) {
        return lines.stream().anyMatch(line -> line.matches("[ILJ]xx (= |I).*"))
                && lines.stream()
                        .anyMatch(line -> line.matches("(?i).*\\b([ILJ](yx|zx|zy)|Lxx) .*")
                                || ReportText.AT_CENTRE.matcher(line).find());
    }
}
