package org.polhode.internal.formula;

import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;

/** A formula as it was written, which can point at one of its characters. */
record FormulaText(Place place, String text) {
    /** How much is shown on either side of that character. */
    private static final int CONTEXT = 50;

    /** Each character stays one character, so that positions hold. */
    static FormulaText of(Scalar scalar) {
        return new FormulaText(
                scalar.place(),
                scalar.text().replaceAll("[\\s\\p{Z}]", " ").replace('−', '-').replace('–', '-'));
    }

    BadInput error(int position, String problemAndRemedy) {
        int from = Math.max(0, position - CONTEXT);
        int to = Math.min(text.length(), position + CONTEXT);
        String lead = from > 0 ? "..." : "";
        return place.error("at character " + (position + 1) + " of the formula, " + problemAndRemedy + "\n  " + lead
                + Words.printable(text.substring(from, to)) + (to < text.length() ? "..." : "") + "\n  "
                + " ".repeat(lead.length() + position - from) + "^");
    }
}
