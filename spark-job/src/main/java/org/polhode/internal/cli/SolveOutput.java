package org.polhode.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.polhode.internal.decision.BoundarySearch;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Study;

/** What solve found, as text and as JSON. */
record SolveOutput(
        Study study,
        Study fresh,
        SearchRange range,
        BoundarySearch search,
        Optional<BoundarySearch.Boundary> boundary) {
    static String names(Set<String> requirements) {
        return Words.list(requirements.stream().map(Words::quote).toList(), "and");
    }

    JsonObject json() {
        return new JsonObject()
                .put("key", range.key())
                .put("value", boundary.map(BoundarySearch.Boundary::value).orElse(null))
                .put("unit", range.kind().unit())
                .put(
                        "met_when",
                        boundary.map(found -> found.isMetAbove() ? "above" : "below")
                                .orElse(null))
                .put(
                        "limited_by",
                        boundary.map(found -> found.limitedBy().iterator().next())
                                .orElse(null))
                .put(
                        "confirmed",
                        boundary.filter(BoundarySearch.Boundary::confirmed).isPresent())
                .put(
                        "just_met_at",
                        boundary.map(BoundarySearch.Boundary::justMet).orElse(null))
                .put("monotonic", search.isMonotonic())
                .put(
                        "met_between",
                        search.windows().stream()
                                .map(window -> List.of(window.from(), window.to()))
                                .toList())
                .put("notes", notes());
    }

    List<String> text() {
        List<String> lines = new ArrayList<>();
        boundary.ifPresent(found -> {
            lines.add(range.key() + ": " + show(found.value()) + (found.isMetAbove() ? " or more" : " or less")
                    + (found.confirmed() ? "" : ", not confirmed"));
            lines.add("  Limited by " + names(found.limitedBy()) + ".");
            lines.add("  With the same " + Words.count(study.samples(), "draw") + " at each of "
                    + Words.count(search.trials(), "value") + ", all requirements are just met at "
                    + show(found.justMet()) + ".");
            String draws = Words.count(fresh.samples(), "fresh draw") + " (seed " + fresh.seed() + ")";
            lines.add(
                    found.confirmed()
                            ? "  " + draws + " confirm " + show(found.value()) + "."
                            : "  " + draws
                                    + " confirm no value on the safe side of that. Take more --samples, or a wider range.");
        });
        if (boundary.isEmpty()) {
            lines.add(range.key() + ": none in this range");
        }
        notes().forEach(note -> lines.add("  " + note));
        return lines;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        String span = "from " + show(range.low()) + " to " + show(range.high());
        if (search.windows().isEmpty()) {
            notes.add("No value tried " + span + " meets all requirements: " + names(search.unmetAt(range.low()))
                    + " not at the low end, and " + names(search.unmetAt(range.high()))
                    + " not at the high end. The answer lies outside the range, or another quantity must change.");
        } else if (boundary.isEmpty()) {
            notes.add("All requirements are met at every value tried " + span
                    + ", so the limit lies outside the range. Widen --between.");
        } else if (!search.isMonotonic()) {
            notes.add("The answer is not monotonic: all are met only "
                    + Words.list(
                            search.windows().stream()
                                    .map(window -> "from " + show(window.from()) + " to " + show(window.to()))
                                    .toList(),
                            "and")
                    + ". Only the value above is confirmed, and narrower stretches may have been missed.");
        }
        if (study.requirements().stream()
                .anyMatch(requirement -> requirement.by().isEmpty())) {
            QuestionOptions.pooling(study).ifPresent(notes::add);
        }
        return notes;
    }

    private String show(double value) {
        return range.kind().show(value);
    }
}
