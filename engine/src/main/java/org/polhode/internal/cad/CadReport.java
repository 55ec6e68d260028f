package org.polhode.internal.cad;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;

/**
 * What a mass-properties report says of a body, in SI units.
 *
 * @param inertia about the centre of mass, with its products as tensor entries
 * @param account what was read and how the sign was found, for the user to check
 */
public record CadReport(Inertia inertia, Optional<Double> mass, Optional<Vector3D> centre, String account) {
    private static final Pattern AT_CENTRE = Pattern.compile(
            "(?iu)cent(er|re|ro) (of|de|di|del) (mass|gravi|grave)|schwerpunkt|massen?mittelpunkt|baricentro|центре? (масс|тяжести)|重心|质心");
    private static final Pattern STATED_SIGN = Pattern.compile("(?i)(positive|negative) tensor notation");

    public static boolean looksLikeOne(String text) {
        return ReportText.looksLikeOne(text);
    }

    /**
     * Reads a report.
     *
     * @param statedSign +1 if the user says that the products are tensor entries, −1 if positive integrals
     * @param statedUnit the factor to kg m² that the user gives, for a report whose own words are not known
     */
    public static CadReport parse(String text, Place file, Optional<Double> statedSign, Optional<Double> statedUnit) {
        ReportText report = new ReportText(text, file);
        TensorBlock central = centralBlock(report, file);
        central.check();
        Optional<Double> printedUnit = ReportText.unitIn(central.heading(), Dimension.INERTIA);
        if (printedUnit.isPresent() && statedUnit.isPresent() && !printedUnit.equals(statedUnit)) {
            throw central.place().error("the report names its unit, and body.unit gives another. Leave body.unit out.");
        }
        double factor = printedUnit
                .or(() -> statedUnit)
                .orElseThrow(
                        () -> central.place()
                                .error(
                                        "no unit of inertia is recognised above this tensor. Give it beside the file in a study, such as \"unit: g*mm^2\"."));
        SignEvidence evidence = new SignEvidence(report, central, factor);
        Map.Entry<Double, String> sign = settleSign(central, evidence, statedSign);
        Inertia inertia = central.inertia(sign.getKey(), factor);
        String account = central.place() + ": read a " + report.tool + " report's tensor at the centre of mass: xx "
                + Words.figure(inertia.xx())
                + ", yy " + Words.figure(inertia.yy()) + ", zz " + Words.figure(inertia.zz()) + ", xy "
                + Words.figure(inertia.xy())
                + ", xz " + Words.figure(inertia.xz()) + ", yz " + Words.figure(inertia.yz())
                + " kg m² as tensor entries. " + sign.getValue();
        return new CadReport(
                inertia,
                Optional.ofNullable(report.mass).map(Printed::value).filter(kg -> kg > 0),
                evidence.centre(),
                account);
    }

    /** SolidWorks names it L. Otherwise it is the smaller of two, since moving off the centre only adds inertia. */
    private static TensorBlock centralBlock(ReportText report, Place file) {
        List<TensorBlock> blocks = report.blocks;
        if (blocks.isEmpty()) {
            throw file.error(
                    "this is not a SolidWorks, Creo or Fusion mass-properties report: it has no Ixx or Lxx. Export one, or give body.inertia.");
        }
        if (blocks.size() > 2) {
            throw blocks.get(2)
                    .place()
                    .error(
                            "this is a third tensor, so the file holds more than one body's report, or a broken one. Keep one whole report.");
        }
        Optional<TensorBlock> named =
                blocks.stream().filter(block -> block.symbol() == 'L').findFirst();
        if (named.isPresent()) {
            return named.get();
        }
        List<TensorBlock> headed = blocks.stream()
                .filter(block -> AT_CENTRE.matcher(block.heading()).find())
                .toList();
        if (headed.size() == 1) {
            return headed.get(0);
        }
        if (blocks.size() == 1 || headed.size() == 2) {
            throw blocks.get(0)
                    .place()
                    .error(
                            "it is not clear that this tensor is the body's at its centre of mass; the one at the origin will not do."
                                    + " Export the whole report of one body, with both tensors.");
        }
        return Collections.min(blocks, Comparator.comparingDouble(TensorBlock::trace));
    }

    private static Map.Entry<Double, String> settleSign(
            TensorBlock central, SignEvidence evidence, Optional<Double> stated) {
        List<Double> possible = Stream.of(1.0, -1.0)
                .filter(sign -> evidence.against(sign).isEmpty())
                .toList();
        if (possible.isEmpty()) {
            String problem = "this tensor does not reproduce " + Words.list(evidence.against(stated.orElse(1.0)), "or")
                    + " as printed";
            double sign = stated.orElseThrow(
                    () -> central.place()
                            .error(
                                    problem + ", nor does the other sign of its products fit."
                                            + " Look for a changed digit or a lost decimal point. If the report is right, state products: tensor or positive."));
            return Map.entry(sign, "Warning: " + problem + ". " + describe(sign) + ", as stated.");
        }
        if (!central.hasProducts()) {
            return Map.entry(1.0, "Its products are zero, so their sign plays no part.");
        }
        if (possible.size() == 1) {
            double sign = possible.get(0);
            String reason = "only that sign reproduces " + Words.list(evidence.against(-sign), "and");
            if (stated.isPresent() && stated.get() != sign) {
                throw central.place()
                        .error("products is stated the other way round. " + describe(sign) + ": " + reason
                                + ". Leave products out.");
            }
            return Map.entry(sign, describe(sign) + ": " + reason + ".");
        }
        return signFromWords(central, stated);
    }

    private static Map.Entry<Double, String> signFromWords(TensorBlock central, Optional<Double> stated) {
        Matcher note = STATED_SIGN.matcher(central.heading());
        if (note.find()) {
            double sign = note.group(1).equalsIgnoreCase("positive") ? -1 : 1;
            if (stated.isPresent() && stated.get() != sign) {
                throw central.place()
                        .error("products is stated the other way round from the report's own note, "
                                + Words.quote(note.group()) + ". Leave products out.");
            }
            return Map.entry(sign, describe(sign) + ", as its own note says.");
        }
        double sign = stated.orElseThrow(() -> central.place()
                .error("the report's own figures do not settle the sign of its products of inertia."
                        + " Beside the file, add \"products: tensor\" if they are entries of the tensor (Ixy = -∫xy dm), or \"products: positive\""
                        + " if they are +∫xy dm. For inspect, the option is --products."));
        return Map.entry(sign, describe(sign) + ", as stated.");
    }

    private static String describe(double sign) {
        return sign > 0
                ? "The report prints its products as tensor entries"
                : "The report prints its products as positive integrals, so they were negated";
    }
}
