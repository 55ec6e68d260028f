package org.polhode.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a user's file, however it was saved. */
public final class TextFile {
    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    private TextFile() {}

    /** The whole file, which is refused without being read to its end if it passes the limit. */
    public static byte[] bytes(Path file, int mostMegabytes) {
        Place place = Place.of(file.toString());
        int limit = mostMegabytes << 20;
        if (Files.isDirectory(file)) {
            throw place.error("this is a folder. Give a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw place.error("the file is larger than the limit of " + mostMegabytes
                        + " MB for its kind. Check that it is the right one.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw place.error("there is no such file. Check the path.");
        } catch (IOException e) {
            throw new BadInput(place + ": the file cannot be read. Check its path and permissions.", e);
        }
    }

    /** The text, with no byte-order mark and with line feeds for line ends. */
    public static String decode(byte[] bytes, Place place) {
        String text = new String(bytes, charsetOf(bytes));
        if (text.indexOf('\0') >= 0) {
            throw place.error("this is not a text file. Save it as text, best in UTF-8.");
        }
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static Charset charsetOf(byte[] bytes) {
        int lead = bytes.length < 2 ? 0x2020 : ByteBuffer.wrap(bytes).getChar();
        if (lead == 0xFFFE || (lead & 0xFF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (lead == 0xFEFF || lead < 0x100) {
            return StandardCharsets.UTF_16BE;
        }
        return isUtf8(bytes) ? UTF_8 : WINDOWS_WESTERN;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        while (in.hasRemaining()) {
            if (decoder.decode(in, out.clear(), true).isError()) {
                return false;
            }
        }
        return true;
    }
}
