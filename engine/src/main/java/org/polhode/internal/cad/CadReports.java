package org.polhode.internal.cad;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;

/** Reads the mass-properties reports of SolidWorks, Creo and Fusion. */
final class CadReports {
    private static final Pattern AT_ORIGIN =
            Pattern.compile("(?iu)output coordinate|origin|coordinate frame|ausgabekoord|ursprung");
    private static final Pattern STATED_SIGN = Pattern.compile("(?i)(positive|negative) tensor notation");

    private CadReports() {}

    static FileBody parse(List<String> lines, Place file, Stated stated) {
        List<ReportSection> sections = ReportSection.split(lines);
        ReportText report = new ReportText(
                sections.get(
                        stated.choose(sections.stream().map(ReportSection::name).toList(), file)),
                file);
        Optional<TensorBlock> atCentre = centralBlock(report, file);
        TensorBlock printed = atCentre.orElse(report.blocks.get(0));
        printed.check();
        Optional<Double> printedUnit = ReportText.unitIn(printed.heading(), Dimension.INERTIA);
        printedUnit.ifPresent(stated::refuseOtherUnit);
        double factor = printedUnit
                .or(stated::inertiaFactor)
                .orElseThrow(
                        () -> printed.place()
                                .error(
                                        "no unit of inertia is recognised above this tensor. Give it beside the file in a study, such as \"unit: g*mm^2\", or with --unit."));
        DoubleFunction<TensorBlock> central = atCentre.isPresent() ? any -> printed : shiftOf(report, printed, factor);
        SignEvidence evidence = new SignEvidence(report, central, factor);
        Map.Entry<Double, String> sign = settleSign(report, printed, evidence, stated.sign());
        TensorBlock chosen = central.apply(sign.getKey());
        String shifted = atCentre.isPresent()
                ? ""
                : " The report has only the tensor at the origin, so that was shifted to the centre of mass. Its digits leave the result uncertain by "
                        + Words.figure(chosen.slack() * factor, 2) + " kg m².";
        return new FileBody(
                printed.place(),
                chosen.inertia(sign.getKey(), factor),
                Optional.ofNullable(report.mass).map(Printed::value).filter(kg -> kg > 0),
                evidence.centre(),
                chosen.slack() * factor,
                "a " + report.tool + " report's",
                sign.getValue()
                        + shifted
                        + (report.mass != null && evidence.centre().isEmpty()
                                ? " No centre of mass was found in it, so positions are from that centre."
                                : ""));
    }

    /** SolidWorks names it L. Otherwise it is the smaller of two, since moving off the centre only adds inertia. Empty if there is only the origin's. */
    private static Optional<TensorBlock> centralBlock(ReportText report, Place file) {
        List<TensorBlock> blocks = report.blocks;
        if (blocks.isEmpty()) {
            throw file.error("this body's report has no Ixx or Lxx. Copy the whole report.");
        }
        if (blocks.size() > 2) {
            throw blocks.get(2)
                    .place()
                    .error(
                            "this is a third tensor, so the report is broken, or is mixed with another. Keep one whole report.");
        }
        List<TensorBlock> named =
                blocks.stream().filter(block -> block.symbol() == 'L').toList();
        List<TensorBlock> headed = named.isEmpty()
                ? blocks.stream()
                        .filter(block ->
                                ReportText.AT_CENTRE.matcher(block.heading()).find()
                                        && !block.heading()
                                                .matches("(?is).*(at origin|at the output coordinate)[^\n]*"))
                        .toList()
                : named;
        if (headed.size() == 1) {
            return Optional.of(headed.get(0));
        }
        if (headed.size() == 2
                || (blocks.size() == 1
                        && !AT_ORIGIN.matcher(blocks.get(0).heading()).find())) {
            throw blocks.get(0)
                    .place()
                    .error(
                            "it is not clear whether this tensor is about the centre of mass or the origin. Export the whole report, with its headings.");
        }
        return blocks.size() == 1
                ? Optional.empty()
                : Optional.of(Collections.min(blocks, Comparator.comparingDouble(TensorBlock::trace)));
    }

    private static DoubleFunction<TensorBlock> shiftOf(ReportText report, TensorBlock atOrigin, double factor) {
        Printed mass = report.mass;
        List<Printed> centre = report.namedCentre;
        if (mass == null || centre == null) {
            throw atOrigin.place()
                    .error("this tensor is about the origin, and without the "
                            + (mass == null ? "mass" : "centre of mass")
                            + " it cannot be shifted to the centre. Export the whole report.");
        }
        return sign -> atOrigin.shiftedTo(centre, mass.times(1 / factor), sign);
    }

    private static Map.Entry<Double, String> settleSign(
            ReportText report, TensorBlock printed, SignEvidence evidence, Optional<Double> stated) {
        List<Double> possible = Stream.of(1.0, -1.0)
                .filter(sign -> evidence.against(sign).isEmpty())
                .toList();
        if (possible.isEmpty()) {
            String problem = "this tensor does not reproduce " + Words.list(evidence.against(stated.orElse(1.0)), "or")
                    + " as printed";
            double sign = stated.orElseThrow(
                    () -> printed.place()
                            .error(
                                    problem + ", nor does the other sign of its products fit."
                                            + " Look for a changed digit or a lost decimal point. If the report is right, state products: tensor or positive."));
            return Map.entry(sign, "Warning: " + problem + ". " + describe(sign) + ", as stated.");
        }
        if (!printed.hasProducts()) {
            return Map.entry(1.0, "Its products are zero, so their sign plays no part.");
        }
        if (possible.size() == 1) {
            double sign = possible.get(0);
            String reason = "only that sign reproduces " + Words.list(evidence.against(-sign), "and");
            if (stated.isPresent() && stated.get() != sign) {
                throw printed.place()
                        .error("products is stated the other way round. " + describe(sign) + ": " + reason
                                + ". Leave products out.");
            }
            return Map.entry(sign, describe(sign) + ": " + reason + ".");
        }
        return signFromWords(report, printed, stated);
    }

    private static Map.Entry<Double, String> signFromWords(
            ReportText report, TensorBlock printed, Optional<Double> stated) {
        Matcher note = STATED_SIGN.matcher(printed.heading());
        if (note.find()) {
            double sign = note.group(1).equalsIgnoreCase("positive") ? -1 : 1;
            if (stated.isPresent() && stated.get() != sign) {
                throw printed.place()
                        .error("products is stated the other way round from the report's own note, "
                                + Words.quote(note.group()) + ". Leave products out.");
            }
            return Map.entry(sign, describe(sign) + ", as its own note says.");
        }
        boolean isFusion = report.hasOneEntryALine
                && printed.heading().matches("(?is).*Moment of Inertia at (Center of Mass|Origin).*");
        if (isFusion && stated.orElse(1.0) > 0) {
            return Map.entry(1.0, describe(1) + ", as Fusion always does.");
        }
        double sign = stated.orElseThrow(() -> printed.place()
                .error("the report's own figures do not settle the sign of its products of inertia."
                        + Stated.ASK_FOR_SIGN));
        return Map.entry(
                sign,
                describe(sign) + ", as stated."
                        + (isFusion ? " Warning: Fusion prints tensor entries, so that is probably wrong." : ""));
    }

    static String describe(double sign) {
        return sign > 0
                ? "The report prints its products as tensor entries"
                : "The report prints its products as positive integrals, so they were negated";
    }
}
