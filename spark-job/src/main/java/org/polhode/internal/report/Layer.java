package org.polhode.internal.report;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.polhode.internal.analysis.Scan;
import org.polhode.internal.analysis.Variable;

/**
 * What a map is coloured by.
 *
 * @param labels what the variable's values stand for, if it is of labels
 * @param factor turns a value into the unit that the title names
 */
record Layer(String title, Kind kind, Variable variable, List<String> labels, double factor) implements Serializable {
    private static final int MOST_LABELS = 8;

    /** A cell shows its commonest label, its share of ones, its mean, or its count of rows. */
    enum Kind {
        LABELS,
        SHARE,
        MEAN,
        COUNT
    }

    static final Layer ROWS = new Layer("Number of rows", Kind.COUNT, new Variable(Scan.ID), List.of(), 1);

    static Layer ofShare(String title, Variable variable) {
        return new Layer(title, Kind.SHARE, variable, List.of(), 100);
    }

    static Layer ofMean(String title, Variable variable, double factor) {
        return new Layer(title + ", mean", Kind.MEAN, variable, List.of(), factor);
    }

    static Layer ofLabels(String title, Scan scan, org.apache.spark.sql.Column text, List<String> all) {
        List<String> labels = new ArrayList<>(all.subList(0, all.size() > MOST_LABELS ? MOST_LABELS - 1 : all.size()));
        org.apache.spark.sql.Column code = when(text.isNull(), Double.NaN);
        for (int i = 0; i < labels.size(); i++) {
            code = code.when(text.equalTo(lit(labels.get(i))), i);
        }
        code = code.otherwise(labels.size() < all.size() ? labels.size() : Double.NaN);
        if (labels.size() < all.size()) {
            labels.add("others");
        }
        return new Layer(title, Kind.LABELS, new Variable(scan.column(code)), labels, 1);
    }

    /** For each cell: a count of each label, or else a count and a sum. */
    int slots() {
        return kind == Kind.LABELS ? labels.size() : 2;
    }
}
