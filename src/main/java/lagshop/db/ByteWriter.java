package lagshop.db;

import java.util.Arrays;

/** Packs a stored value: whole numbers in groups of 7 bits, lowest first, and byte strings after their length. */
public final class ByteWriter {
    private byte[] buffer = new byte[256];
    private int size;

    /** Appends a number that is not negative. */
    public ByteWriter number(long value) {
        reserve(10);
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            buffer[size++] = (byte) (rest | 0x80);
        }
        buffer[size++] = (byte) rest;
        return this;
    }

    public ByteWriter bytes(byte[] bytes) {
        number(bytes.length).reserve(bytes.length);
        System.arraycopy(bytes, 0, buffer, size, bytes.length);
        size += bytes.length;
        return this;
    }

    private void reserve(int more) {
        if (size + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.max(size + more, 2 * buffer.length));
        }
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(buffer, size);
    }
}
