package org.polhode.internal.results;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.parquet.bytes.BytesInput;

/** The bytes of one Parquet page, built in a buffer that is reused. */
final class Page {
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

    /** Empties the page and makes room for a number of bytes. */
    ByteBuffer start(int capacity) {
        if (buffer.capacity() < capacity) {
            buffer = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
        }
        return buffer.clear();
    }

    /** Definition levels, which say where the nulls are, behind their length. */
    void putPresence(double[] values, int rows, int nulls) {
        int lengthAt = buffer.position();
        buffer.putInt(0);
        if (nulls == 0 || nulls == rows) {
            putRun(rows, nulls == 0 ? 1 : 0);
        } else {
            putVarInt(((rows + 7) / 8 * 2) | 1);
            for (int first = 0; first < rows; first += 8) {
                int bits = 0;
                for (int row = Math.min(first + 8, rows) - 1; row >= first; row--) {
                    bits = (bits << 1) | (Double.isNaN(values[row]) ? 0 : 1);
                }
                buffer.put((byte) bits);
            }
        }
        buffer.putInt(lengthAt, buffer.position() - lengthAt - Integer.BYTES);
    }

    /** Dictionary indices that are all zero. */
    void putConstantIndices(int count) {
        buffer.put((byte) 1);
        putRun(count, 0);
    }

    /** Dictionary indices, bit-packed. */
    void putIndices(int[] indices, int count, int dictionarySize) {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(dictionarySize - 1);
        int groups = (count + 7) / 8;
        buffer.put((byte) width);
        putVarInt((groups * 2) | 1);
        int end = buffer.position() + groups * width;
        long pending = 0;
        int pendingBits = 0;
        for (int i = 0; i < count; i++) {
            pending |= (long) indices[i] << pendingBits;
            for (pendingBits += width; pendingBits >= 8; pendingBits -= 8, pending >>>= 8) {
                buffer.put((byte) pending);
            }
        }
        for (; buffer.position() < end; pending = 0) {
            buffer.put((byte) pending);
        }
    }

    void putDoubles(double[] values, int rows, int nulls) {
        if (nulls == 0) {
            buffer.asDoubleBuffer().put(values, 0, rows);
            buffer.position(buffer.position() + rows * Double.BYTES);
            return;
        }
        // Every value is stored and a null is then stored over, because nulls fall at random and a branch would miss.
        int at = buffer.position();
        for (int row = 0; row < rows; row++) {
            buffer.putDouble(at, values[row]);
            at += Double.isNaN(values[row]) ? 0 : Double.BYTES;
        }
        buffer.position(at);
    }

    void putLongs(double[] values, int rows) {
        for (int row = 0; row < rows; row++) {
            if (!Double.isNaN(values[row])) {
                buffer.putLong((long) values[row]);
            }
        }
    }

    int size() {
        return buffer.position();
    }

    BytesInput bytes() {
        return BytesInput.from(buffer.array(), 0, size());
    }

    private void putRun(int count, int value) {
        putVarInt(count << 1);
        buffer.put((byte) value);
    }

    private void putVarInt(int value) {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            buffer.put((byte) (rest | 0x80));
        }
        buffer.put((byte) rest);
    }
}
