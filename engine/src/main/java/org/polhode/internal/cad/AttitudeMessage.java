package org.polhode.internal.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;

/** Reads the inertia in a CCSDS attitude message that is written as keys and values. */
final class AttitudeMessage {
    private static final Pattern SIGNATURE = Pattern.compile("(?m)^\\h*(CCSDS_A[PC]M_VERS\\h*=|INERTIA_START\\h*$)");
    private static final Pattern ENTRY = Pattern.compile("I([XYZ]{2}|[123]{2}) ?= ?(.*?) ?(?:\\[(.*)])?");

    /** One block's entries by their axes, in kg m². */
    private record Block(Place place, Map<String, Printed> entries, Map<String, String> others) {}

    private AttitudeMessage() {}

    static boolean looksLikeOne(String text) {
        return SIGNATURE.matcher(text).find();
    }

    static FileBody parse(String text, Place file, Stated stated) {
        List<Block> blocks = blocksOf(text.lines().map(Measure::tidy).toList(), file);
        if (blocks.isEmpty()) {
            throw file.error("this CCSDS message has no inertia: neither IXX nor I11. Give one that has.");
        }
        stated.refuseOtherUnit(1);
        List<String> names = blocks.stream()
                .map(block -> (block.others.getOrDefault("OBJECT_NAME", "the inertia")
                        + (blocks.stream()
                                                .filter(other -> Objects.equals(
                                                        other.others.get("OBJECT_NAME"),
                                                        block.others.get("OBJECT_NAME")))
                                                .limit(2)
                                                .count()
                                        > 1
                                ? " at line " + block.place.line()
                                : "")))
                .toList();
        Block block = blocks.get(stated.choose(names, file));
        TensorBlock tensor = new TensorBlock(block.place, 'I', "", block.entries);
        tensor.check();
        double sign = !tensor.hasProducts()
                ? 1
                : stated.sign()
                        .orElseThrow(() -> block.place.error(
                                "the message does not say which sign its products of inertia have. Ask its author."
                                        + Stated.ASK_FOR_SIGN));
        String frame = Optional.ofNullable(block.others.get("INERTIA_REF_FRAME"))
                .map(name -> " Its axes are those of " + Words.quote(name) + ".")
                .orElse("");
        return new FileBody(
                block.place,
                tensor.inertia(sign, 1),
                Optional.empty(),
                Optional.empty(),
                tensor.slack(),
                "a CCSDS message's",
                (tensor.hasProducts()
                                ? CadReports.describe(sign) + ", as stated."
                                : "Its products are zero, so their sign plays no part.")
                        + " The message names no reference point, so the centre of mass is assumed." + frame);
    }

    private static List<Block> blocksOf(List<String> lines, Place file) {
        List<Block> blocks = new ArrayList<>();
        Map<String, String> others = new HashMap<>();
        boolean isOpen = false;
        for (int i = 0; i < lines.size(); i++) {
            Place place = file.atLine(i + 1);
            Matcher entry = ENTRY.matcher(lines.get(i));
            String[] pair = lines.get(i).split(" ?= ?", 2);
            if (entry.matches()) {
                if (!isOpen) {
                    blocks.add(new Block(place, new HashMap<>(), Map.copyOf(others)));
                    isOpen = true;
                }
                String axes = entry.group(1)
                        .replace('1', 'X')
                        .replace('2', 'Y')
                        .replace('3', 'Z')
                        .toLowerCase(Locale.ROOT);
                if (blocks.get(blocks.size() - 1).entries.put(axes, valueOf(entry, place)) != null) {
                    throw place.error("I" + entry.group(1) + " is given twice in one block. Keep one.");
                }
            } else if (pair[0].matches("OBJECT_NAME|INERTIA_REF_FRAME") && pair.length == 2) {
                others.put(pair[0], pair[1]);
            } else if (pair[0].matches("(INERTIA|PHYS)_(START|STOP)|CCSDS_A.M_VERS")) {
                isOpen = false;
            }
        }
        return blocks;
    }

    /** The standard's unit is kg m², whether or not it is written. */
    private static Printed valueOf(Matcher entry, Place place) {
        if (!entry.group(2).matches("[-+]?\\d{1,30}(\\.\\d{0,30})?([eE][-+]?\\d{1,2})?")) {
            throw place.error(Words.quote(entry.group(2))
                    + " is not a number. Write one with a decimal point, and its unit in square brackets.");
        }
        return Printed.of(entry.group(2))
                .times(
                        entry.group(3) == null
                                ? 1
                                : Unit.parse(entry.group(3).strip(), Dimension.INERTIA, place)
                                        .convert("1"));
    }
}
