package org.polhode.internal.input;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML or JSON into {@link Node}s. No object is ever constructed from a tag. */
public final class YamlTree {
    private static final int DEEPEST = 20;
    private static final int SHORT_LINE = 90;
    private static final Resolver RESOLVER = new Resolver();
    private static final int MOST_ALIASES = 1000;
    /** Counted with aliases expanded. */
    private static final int MOST_VALUES = 200_000;

    private int values;

    private YamlTree() {}

    /** An empty document gives an empty scalar. */
    public static Node parse(String text, Place place) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(MOST_ALIASES);
        // Text pasted from a page may hold no-break spaces, which YAML would make part of a key.
        String spaced = (text.stripLeading().startsWith("{") ? jsonAsYaml(text) : text).replace('\u00A0', ' ');
        try {
            org.yaml.snakeyaml.nodes.Node root = new Yaml(options).compose(new StringReader(spaced));
            return root == null ? new Scalar(place, "") : new YamlTree().convert(root, place.atLine(lineOf(root)), 0);
        } catch (MarkedYAMLException e) {
            throw syntaxError(e, place);
        } catch (ReaderException e) {
            int at = Math.max(0, spaced.indexOf(e.getCodePoint()));
            throw place.atLine((int) spaced.substring(0, at + 1).lines().count())
                    .error(String.format(
                            Locale.ROOT, "the control character U+%04X is not text. Remove it.", e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw place.error("this cannot be read as a study (" + e.getMessage() + "). Simplify it.");
        }
    }

    /** Text that {@link #parse} reads back. */
    public static String write(Node root) {
        DumperOptions style = new DumperOptions();
        style.setSplitLines(false);
        style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);

        StringWriter text = new StringWriter();
        new Yaml(style).serialize(toYaml(root, 0), text);
        return text.toString();
    }

    /** Every value is text to the parser, so a number needs no quotes. What is deep and short goes on one line. */
    private static org.yaml.snakeyaml.nodes.Node toYaml(Node node, int depth) {
        DumperOptions.FlowStyle flow = depth > 0 && node.plain().toString().length() < SHORT_LINE
                ? DumperOptions.FlowStyle.FLOW
                : DumperOptions.FlowStyle.BLOCK;
        if (node instanceof Mapping mapping) {
            return new MappingNode(
                    Tag.MAP,
                    mapping.entries().entrySet().stream()
                            .map(entry -> new NodeTuple(
                                    toYaml(new Scalar(node.place(), entry.getKey()), depth),
                                    toYaml(entry.getValue(), depth + 1)))
                            .toList(),
                    flow);
        }
        if (node instanceof Sequence list) {
            return new SequenceNode(
                    Tag.SEQ,
                    list.items().stream().map(item -> toYaml(item, depth + 1)).toList(),
                    flow);
        }
        String text = ((Scalar) node).text();
        Tag tag = text.matches("[-+.\\deE]+|true|false") ? RESOLVER.resolve(NodeId.scalar, text, true) : Tag.STR;
        return new ScalarNode(tag, text, null, null, DumperOptions.ScalarStyle.PLAIN);
    }

    /** JSON may be indented with tabs and may escape a slash; YAML 1.1 takes neither. */
    private static String jsonAsYaml(String json) {
        return json.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2");
    }

    private static BadInput syntaxError(MarkedYAMLException e, Place place) {
        Mark mark = e.getProblemMark();
        String problem = Objects.toString(e.getProblem(), "");
        String remedy = "Check the indentation, brackets and quotes.";
        if (problem.contains("TAB")) {
            problem = "found a tab";
            remedy = "Use spaces.";
        } else if (problem.contains("another document")) {
            problem = "found a second document";
            remedy = "Keep one study in a file.";
        } else if (e.getContextMark() != null && e.getContextMark().getLine() != mark.getLine()) {
            remedy = "Check the indentation, brackets and quotes from line "
                    + (e.getContextMark().getLine() + 1) + " on.";
        }
        return place.atLine(mark.getLine() + 1).error("not valid YAML: " + Words.printable(problem) + ". " + remedy);
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, Place place, int depth) {
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw new Place(place.source(), place.line(), "")
                    .error("with its aliases expanded, the study passes the limit of " + DEEPEST + " levels or "
                            + Words.count(MOST_VALUES) + " values. Put long lists in a case table.");
        }
        if (!node.getTag().startsWith(Tag.PREFIX)) {
            throw place.error("the tag " + Words.quote(node.getTag().getValue()) + " means nothing here. Remove it.");
        }
        if (node instanceof MappingNode mapping) {
            return convertMapping(mapping, place, depth);
        }
        if (node instanceof SequenceNode sequence) {
            return new Sequence(
                    place,
                    sequence.getValue().stream()
                            .map(item -> convert(item, place.atLine(lineOf(item)), depth + 1))
                            .toList());
        }
        return new Scalar(place, node.getTag().equals(Tag.NULL) ? "" : ((ScalarNode) node).getValue());
    }

    private Mapping convertMapping(MappingNode mapping, Place place, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Node> merged = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            int line = lineOf(entry.getKeyNode());
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw place.atLine(line).error("a key must be a plain word. Check the brackets.");
            }
            if (key.getTag().equals(Tag.MERGE)) {
                Node sources = convert(entry.getValueNode(), place, depth + 1);
                // Of several, the first that has a key gives it.
                (sources instanceof Sequence list ? list.items() : List.of(sources))
                        .forEach(source ->
                                source.mapping("<<: *anchor").entries().forEach(merged::putIfAbsent));
                continue;
            }
            String name = Words.printable(key.getValue().strip());
            Place child = place.child(name, line);
            Node earlier = entries.put(name, convert(entry.getValueNode(), child, depth + 1));
            if (earlier != null) {
                throw child.error(
                        "this key is already given on line " + earlier.place().line() + ". Keep one of the two.");
            }
        }
        merged.forEach(entries::putIfAbsent);
        return new Mapping(place, entries);
    }

    private static int lineOf(org.yaml.snakeyaml.nodes.Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
