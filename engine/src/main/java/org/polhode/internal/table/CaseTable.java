package org.polhode.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TimeBase;

/**
 * A case table after reading: the numbers that a study's quantities take, and the other columns, which are carried
 * through to the results. The arrays are never changed.
 */
public final class CaseTable implements Serializable {
    private static final long serialVersionUID = 1;
    /** "PCT1". The stored form is part of the results format. */
    private static final int MAGIC = 0x50435431;

    private final String source;
    private final int[] lines;
    private final Series[] series;

    /** What a series is for, and how its values are to be read. */
    public enum Kind {
        /** A quantity, in the unit that its dimension is held in. */
        QUANTITY,
        WHOLE,
        NUMBER,
        /** Indices into the labels. */
        TEXT
    }

    /** One column, with NaN for an empty cell. The header is as the user wrote it. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Series(String header, Kind kind, TimeBase base, double[] values, List<String> labels)
            implements Serializable {}

    public CaseTable(String source, int[] lines, List<Series> series) {
        this.source = source;
        this.lines = lines;
        this.series = series.toArray(Series[]::new);
    }

    public int rows() {
        return lines.length;
    }

    public List<Series> series() {
        return List.of(series);
    }

    public Place placeOf(int row) {
        return Place.of(source).atLine(lines[row]);
    }

    public void write(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(MAGIC);
        writeText(out, source);
        out.writeInt(lines.length);
        for (int line : lines) {
            out.writeInt(line);
        }
        writeSeries(out);
    }

    private void writeSeries(DataOutputStream out) throws IOException {
        out.writeInt(series.length);
        for (Series column : series) {
            writeText(out, column.header);
            writeText(out, column.kind.name());
            writeText(out, column.base.name());
            for (double value : column.values) {
                out.writeDouble(value);
            }
            out.writeInt(column.labels.size());
            for (String label : column.labels) {
                writeText(out, label);
            }
        }
        out.flush();
    }

    public static CaseTable read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
        if (in.readInt() != MAGIC) {
            throw new IOException("it is not a stored case table");
        }
        String source = readText(in);
        int[] lines = new int[readCount(in, Grid.MOST_ROWS)];
        for (int row = 0; row < lines.length; row++) {
            lines[row] = in.readInt();
        }
        List<Series> series = new ArrayList<>();
        for (int columns = readCount(in, Grid.MOST_COLUMNS); columns > 0; columns--) {
            String header = readText(in);
            Kind kind = Kind.valueOf(readText(in));
            TimeBase base = TimeBase.valueOf(readText(in));
            double[] values = new double[lines.length];
            for (int row = 0; row < values.length; row++) {
                values[row] = in.readDouble();
            }
            List<String> labels = new ArrayList<>();
            for (int count = readCount(in, lines.length); count > 0; count--) {
                labels.add(readText(in));
            }
            series.add(new Series(header, kind, base, values, labels));
        }
        return new CaseTable(source, lines, series);
    }

    /** Of the content alone: where the file was, and how it was saved, play no part. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            writeSeries(new DataOutputStream(
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))));
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(readCount(in, Integer.MAX_VALUE)), UTF_8);
    }

    private static int readCount(DataInputStream in, int most) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > most) {
            throw new IOException("it is damaged");
        }
        return count;
    }
}
