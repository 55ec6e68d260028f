package org.polhode.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The parts of an xlsx archive, streamed. Names are matched without their namespace, so Strict OOXML reads like the
 * usual kind. Formulas are never parsed: only their saved values count.
 *
 * <p>No small library does this and also tells of hidden rows, total rows and formulas that were never computed.
 */
final class Spreadsheet {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE_END = Pattern.compile(".*?(\\d{1,7})");

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Cells strings = new Cells();

    /** A writer that cannot compute formulas saves zeros, and asks for this. */
    private boolean asksToBeComputed;

    /** A worksheet, with its part's path in the archive. */
    record Sheet(String name, String part, boolean isVisible) {}

    /** Its cells stop at the last that is filled. A formula without a value is its own text, after "=". */
    record Row(
            int number,
            List<String> cells,
            BitSet typedNumbers,
            boolean isHidden,
            boolean hasSubtotal,
            boolean hasUncomputed) {}

    /** Told of each element as it starts. It returns false once it has seen enough. */
    private interface Visitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException;
    }

    Spreadsheet(ZipFile zip) throws IOException {
        this.zip = zip;
        String workbook =
                targets("", "officeDocument").values().stream().findFirst().orElse("xl/workbook.xml");
        Map<String, String> parts = targets(workbook, "worksheet");
        walk(workbook, element -> {
            String part = parts.get(attribute(element, "id"));
            if (element.getLocalName().equals("sheet") && part != null) {
                sheets.add(new Sheet(
                        attribute(element, "name"),
                        part,
                        attribute(element, "state").matches("|visible")));
            }
            asksToBeComputed |= isSet(element, "fullCalcOnLoad");
            return true;
        });
        for (String part : targets(workbook, "sharedStrings").values()) {
            walk(part, element -> {
                if (element.getLocalName().equals("si")) {
                    strings.add(richText(element), false);
                }
                return true;
            });
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** The rows that the sheet's own tables declare as their totals. */
    Set<Integer> totalRows(Sheet sheet) throws IOException {
        Set<Integer> rows = new HashSet<>();
        for (String part : targets(sheet.part, "table").values()) {
            walk(part, table -> {
                Matcher end = RANGE_END.matcher(attribute(table, "ref"));
                if (isSet(table, "totalsRowCount") && end.matches()) {
                    rows.add(Integer.valueOf(end.group(1)));
                }
                return false;
            });
        }
        return rows;
    }

    /** Goes on while the reader returns true. */
    void read(Sheet sheet, Predicate<Row> reader) throws IOException {
        int[] last = {0};
        walk(sheet.part, element -> {
            if (!element.getLocalName().equals("row")) {
                return true;
            }
            last[0] = attribute(element, "r").isEmpty() ? last[0] + 1 : Integer.parseInt(attribute(element, "r"));
            return reader.test(row(element, last[0]));
        });
    }

    private Row row(XMLStreamReader xml, int number) throws XMLStreamException {
        boolean isHidden = isSet(xml, "hidden");
        boolean hasSubtotal = false;
        boolean hasUncomputed = false;
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        for (int column = 0; nextChild(xml); column++) {
            String reference = attribute(xml, "r");
            column = reference.isEmpty()
                    ? column
                    : reference
                                    .chars()
                                    .filter(Character::isLetter)
                                    .limit(3)
                                    .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                            - 1;
            String type = attribute(xml, "t");
            Map<String, String> content = new HashMap<>();
            while (nextChild(xml)) {
                content.put(xml.getLocalName(), richText(xml));
            }
            String text = textOf(type, content);
            hasUncomputed |= content.containsKey("f") && text.equals("=" + content.get("f"));
            hasSubtotal |= content.getOrDefault("f", "").startsWith("SUBTOTAL(");
            if (!text.isEmpty() && column >= cells.size()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(text);
                typed.set(column, type.matches("n?") && !text.startsWith("="));
            }
        }
        return new Row(number, cells, typed, isHidden, hasSubtotal, hasUncomputed);
    }

    private String textOf(String type, Map<String, String> content) {
        String value = content.getOrDefault("v", content.getOrDefault("is", ""));
        boolean isEmptyText = type.equals("str") && content.containsKey("v");
        if (content.containsKey("f")
                && ((value.isEmpty() && !isEmptyText) || (asksToBeComputed && value.equals("0")))) {
            return "=" + content.get("f");
        }
        return value.isEmpty()
                ? ""
                : switch (type) {
                    case "s" -> strings.get(Objects.checkIndex(Integer.parseInt(value.strip()), strings.size()));
                    case "b" -> Boolean.toString(value.equals("1"));
                    case "", "n" -> new BigDecimal(value.strip()).toString();
                    default -> value;
                };
    }

    /** All the text in an element, without the phonetic guides of East Asian text. It ends on the element's end. */
    private static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean isWanted = xml.getLocalName().matches("[vf]");
        boolean isGuide = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                depth += xml.isStartElement() ? 1 : -1;
                isGuide ^= xml.getLocalName().equals("rPh");
                isWanted = xml.isStartElement() && xml.getLocalName().equals("t");
            } else if (isWanted && !isGuide && xml.hasText() && text.length() < Short.MAX_VALUE) {
                text.append(xml.getText());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        return xml.nextTag() == XMLStreamConstants.START_ELEMENT;
    }

    /** The parts of one type that a part refers to, by the ids of those references. */
    private Map<String, String> targets(String part, String type) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String relations = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, String> targets = new LinkedHashMap<>();
        if (zip.getEntry(relations) != null) {
            walk(relations, element -> {
                String target = attribute(element, "Target");
                if (attribute(element, "Type").endsWith("/" + type)) {
                    targets.put(
                            attribute(element, "Id"),
                            target.startsWith("/")
                                    ? target.substring(1)
                                    : (folder + target).replaceAll("[^/]+/\\.\\./", ""));
                }
                return true;
            });
        }
        return targets;
    }

    private void walk(String part, Visitor visitor) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException(part + " is missing");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            for (boolean goesOn = true; goesOn && xml.hasNext(); ) {
                goesOn = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static boolean isSet(XMLStreamReader element, String name) {
        return List.of("1", "true").contains(attribute(element, name));
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }
}
