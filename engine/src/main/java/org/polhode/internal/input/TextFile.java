package org.polhode.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** Reads a user's text file, however it was saved. */
public final class TextFile {
    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");
    private static final int CHUNK = 1 << 16;

    /** Opens the same bytes afresh each time. */
    private interface Source {
        InputStream open() throws IOException;
    }

    private TextFile() {}

    /** A small file's text, with no byte-order mark and with line feeds for line ends. It may be a pipe. */
    public static String read(Path file, int mostMegabytes) {
        Place place = check(file, mostMegabytes);
        StringWriter text = new StringWriter();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((mostMegabytes << 20) + 1);
            checkSize(bytes.length, mostMegabytes, place);
            try (Reader reader = open(() -> new ByteArrayInputStream(bytes), place)) {
                reader.transferTo(text);
            }
        } catch (IOException e) {
            throw unreadable(place, e);
        }
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    /** A large file's text as a stream, after any byte-order mark. */
    public static BufferedReader open(Path file) throws IOException {
        return open(() -> Files.newInputStream(file), Place.of(file.toString()));
    }

    /** The code page that a file had to be taken to be in, since it is not Unicode. */
    public static Optional<String> guessedCodePage(Path file) throws IOException {
        return Optional.of(charsetOf(() -> Files.newInputStream(file)).name()).filter(name -> !name.startsWith("UTF"));
    }

    /** Refuses a file that is missing or too large, without reading it, and returns its place. */
    public static Place check(Path file, int mostMegabytes) {
        Place place = Place.of(file.toString());
        if (Files.isDirectory(file)) {
            throw place.error("this is a folder. Give a file.");
        }
        try {
            checkSize(Files.size(file), mostMegabytes, place);
        } catch (IOException e) {
            throw unreadable(place, e);
        }
        return place;
    }

    private static void checkSize(long bytes, int mostMegabytes, Place place) {
        if (bytes > (long) mostMegabytes << 20) {
            throw place.error("the file is larger than the limit of " + mostMegabytes
                    + " MB for its kind. Check that it is the right one.");
        }
    }

    public static BadInput unreadable(Place place, IOException cause) {
        String problem = cause instanceof NoSuchFileException
                ? "there is no such file. Check the path."
                : "the file cannot be read. Check its path and permissions.";
        return new BadInput(place + ": " + problem, cause);
    }

    private static BufferedReader open(Source source, Place place) throws IOException {
        Charset charset = charsetOf(source);
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset), CHUNK);
        char[] start = new char[512];
        reader.mark(start.length);
        String head = new String(start, 0, Math.max(0, reader.read(start)));
        reader.reset();
        if (head.indexOf('\0') >= 0) {
            reader.close();
            throw place.error("this is not a text file. Save it as text, best in UTF-8.");
        }
        if (head.startsWith("\uFEFF")) {
            reader.read();
        }
        return reader;
    }

    private static Charset charsetOf(Source source) throws IOException {
        byte[] head;
        try (InputStream in = source.open()) {
            head = in.readNBytes(CHUNK);
        }
        int lead = head.length < 4 ? 0x20202020 : ByteBuffer.wrap(head).getInt();
        if (lead == 0xFFFE0000 || lead == 0xFEFF) {
            return Charset.forName("UTF-32");
        }
        if (lead >>> 16 == 0xFFFE || (lead & 0x00FF00FF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (lead >>> 16 == 0xFEFF || (lead & 0xFF00FF00) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return isUtf8(source) ? UTF_8 : codePage(head);
    }

    private static boolean isUtf8(Source source) throws IOException {
        CharsetDecoder strict = UTF_8.newDecoder();
        try (Reader reader = new InputStreamReader(source.open(), strict)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** The detector is trusted only with whole words outside ASCII: it takes a few accents or a "²" for other scripts. */
    private static Charset codePage(byte[] head) {
        int high = 0;
        int inRuns = 0;
        for (int i = 2; i < head.length; i++) {
            high += head[i] < 0 ? 1 : 0;
            inRuns += head[i] < 0 && head[i - 1] < 0 && head[i - 2] < 0 ? 1 : 0;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(head);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && 4 * inRuns > high && Charset.isSupported(name) && !name.startsWith("UTF")
                ? Charset.forName(name)
                : WINDOWS_WESTERN;
    }
}
