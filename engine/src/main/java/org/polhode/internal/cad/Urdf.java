package org.polhode.internal.cad;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.attitude.Attitude;
import org.polhode.attitude.EulerAngles;
import org.polhode.attitude.EulerSequence;
import org.polhode.body.Inertia;
import org.polhode.body.MassProperties;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a URDF robot. Its figures are SI, and each link's are tensor entries about its own centre of mass. */
final class Urdf {
    private static final Pattern ROBOT = Pattern.compile("<robot[\\s>]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final Place file;
    private final Map<String, Element> links = new LinkedHashMap<>();

    /** By the parent link. */
    private final Map<String, List<Element>> fixedJoints = new HashMap<>();

    private final Set<String> fixedChildren = new HashSet<>();

    /** A frame in the axes of the link that the sum starts from. */
    private record Pose(Attitude attitude, Vector3D origin) {
        Pose then(Pose inner) {
            return new Pose(attitude.then(inner.attitude), origin.add(attitude.toReference(inner.origin)));
        }
    }

    private Urdf(Element robot, Place file) {
        this.file = file;
        for (Element link : children(robot, "link")) {
            if (links.put(link.getAttribute("name"), link) != null) {
                throw placeOf(link).error("two links have this name. Rename one.");
            }
        }
        Set<String> joined = new HashSet<>();
        for (Element joint : children(robot, "joint")) {
            String parent = only(joint, "parent", joint).getAttribute("link");
            String child = only(joint, "child", joint).getAttribute("link");
            if (!links.containsKey(parent) || !links.containsKey(child) || !joined.add(child)) {
                throw placeOf(joint)
                        .error(
                                "this joint must join two links of the file, and no other joint may have the same child. Check its parent and child.");
            }
            if (joint.getAttribute("type").equals("fixed")) {
                fixedJoints.computeIfAbsent(parent, any -> new ArrayList<>()).add(joint);
                fixedChildren.add(child);
            }
        }
    }

    static boolean looksLikeOne(String text) {
        return text.stripLeading().startsWith("<") && ROBOT.matcher(text).find();
    }

    static FileBody parse(String text, Place file, Stated stated) {
        stated.refuseOtherThan(1, "URDF");
        stated.refuseOtherUnit(1);
        Element robot = document(text, file);
        if (robot.getElementsByTagName("xacro:include").getLength()
                        + robot.getElementsByTagName("xacro:macro").getLength()
                > 0) {
            throw file.error("this is a xacro file, whose macros may hold more links. Run xacro on it first.");
        }
        Urdf urdf = new Urdf(robot, file);
        List<String> roots = urdf.links.keySet().stream()
                .filter(link -> !urdf.fixedChildren.contains(link)
                        && !urdf.partsFrom(link).isEmpty())
                .toList();
        if (roots.isEmpty()) {
            throw file.error("no link has an <inertial> with a mass. Add one.");
        }
        String chosen = stated.select()
                .map(Scalar::text)
                .filter(urdf.links::containsKey)
                .orElseGet(() -> roots.get(stated.choose(roots, file)));
        List<MassProperties> parts = urdf.partsFrom(chosen);
        if (parts.isEmpty()) {
            throw file.error("the link " + Words.quote(chosen) + " has no mass. Choose "
                    + Words.list(roots.stream().map(Words::quote).toList(), "or") + ".");
        }
        MassProperties whole = MassProperties.sum(parts.toArray(MassProperties[]::new));
        long others =
                roots.stream().mapToLong(root -> urdf.partsFrom(root).size()).sum() - parts.size();
        return new FileBody(
                file,
                whole.inertia(),
                Optional.of(whole.mass()),
                Optional.of(whole.centre()),
                0,
                "a URDF file's",
                "It is in the axes of the link " + Words.quote(chosen)
                        + (parts.size() > 1 ? ", and is the sum of " + parts.size() + " links on fixed joints." : ".")
                        + (others > 0 ? " It leaves out " + Words.count(others, "other link") + "." : ""));
    }

    /** With no document type, there are no entities that could read another file or fill the memory. */
    private static Element document(String text, Place file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(text.stripLeading())))
                    .getDocumentElement();
        } catch (SAXException | IOException | ParserConfigurationException e) {
            String problem = text.contains("<!DOCTYPE")
                    ? "a URDF file may not have a DOCTYPE or entities. Remove them."
                    : "this URDF file is not valid XML: " + Words.printable(String.valueOf(e.getMessage()))
                            + " Correct it.";
            throw new BadInput(
                    file.atLine(e instanceof SAXParseException parse ? parse.getLineNumber() : 0) + ": " + problem, e);
        }
    }

    /** A link and all that hang from it by fixed joints, in its own axes. */
    private List<MassProperties> partsFrom(String first) {
        List<MassProperties> parts = new ArrayList<>();
        Deque<Map.Entry<String, Pose>> waiting =
                new ArrayDeque<>(List.of(Map.entry(first, new Pose(Attitude.ALIGNED, Vector3D.ZERO))));
        while (!waiting.isEmpty()) {
            Map.Entry<String, Pose> next = waiting.pop();
            Element link = requireNonNull(links.get(next.getKey()));
            if (!children(link, "inertial").isEmpty()) {
                massOf(link, next.getValue()).ifPresent(parts::add);
            }
            for (Element joint : fixedJoints.getOrDefault(next.getKey(), List.of())) {
                String child = only(joint, "child", joint).getAttribute("link");
                if (child.equals(first)) {
                    throw placeOf(joint).error("this joint closes a loop, and a URDF robot is a tree. Remove it.");
                }
                waiting.push(Map.entry(child, next.getValue().then(poseOf(joint, joint))));
            }
        }
        return parts;
    }

    private Optional<MassProperties> massOf(Element link, Pose pose) {
        Element inertial = only(link, "inertial", link);
        double mass = numbers(only(inertial, "mass", link), "value", 1, link)[0];
        if (mass < 0) {
            throw placeOf(link).error("the mass " + Words.figure(mass) + " is negative. Correct it.");
        }
        Element tensor = only(inertial, "inertia", link);
        ToDoubleFunction<String> entry = name -> numbers(tensor, name, 1, link)[0];
        Inertia inertia = new Inertia(
                entry.applyAsDouble("ixx"),
                entry.applyAsDouble("iyy"),
                entry.applyAsDouble("izz"),
                entry.applyAsDouble("ixy"),
                entry.applyAsDouble("ixz"),
                entry.applyAsDouble("iyz"));
        Pose own = pose.then(poseOf(inertial, link));
        return Optional.of(new MassProperties(mass, Vector3D.ZERO, inertia)
                        .turnedBy(own.attitude)
                        .movedBy(own.origin))
                .filter(part -> mass > 0);
    }

    /** Roll, pitch and yaw are about the fixed axes, which is yaw, pitch and roll about the moving ones. */
    private Pose poseOf(Element parent, Element owner) {
        Optional<Element> origin =
                children(parent, "origin").isEmpty() ? Optional.empty() : Optional.of(only(parent, "origin", owner));
        Function<String, double[]> three = name -> origin.filter(own -> own.hasAttribute(name))
                .map(own -> numbers(own, name, 3, owner))
                .orElse(new double[3]);
        double[] angles = three.apply("rpy");
        return new Pose(
                new EulerAngles(EulerSequence.ZYX, angles[2], angles[1], angles[0]).toAttitude(),
                new Vector3D(three.apply("xyz")));
    }

    private double[] numbers(Element element, String attribute, int count, Element owner) {
        String text = Measure.tidy(element.getAttribute(attribute));
        String[] words = text.split(" ", -1);
        if (words.length != count
                || !Arrays.stream(words)
                        .allMatch(word ->
                                word.length() < 40 && NUMBER.matcher(word).matches())) {
            throw placeOf(owner)
                    .error("<" + element.getTagName() + "> has " + attribute + "=" + Words.quote(text) + ". "
                            + (text.contains("$")
                                    ? "Run xacro on the file first."
                                    : "Write " + Words.count(count, "number") + " there, with a decimal point."));
        }
        return Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
    }

    private Element only(Element parent, String tag, Element owner) {
        List<Element> found = children(parent, tag);
        if (found.size() != 1) {
            throw placeOf(owner)
                    .error("<" + parent.getTagName() + "> has " + found.size() + " of <" + tag + ">. Give it one.");
        }
        return found.get(0);
    }

    private static List<Element> children(Element parent, String tag) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.w3c.dom.Node::getNextSibling)
                .filter(node -> node instanceof Element && node.getNodeName().equals(tag))
                .map(Element.class::cast)
                .toList();
    }

    private Place placeOf(Element named) {
        return file.child(named.getTagName() + " " + Words.quote(named.getAttribute("name")), 0);
    }
}
