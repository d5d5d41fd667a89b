package lagshop.db;

import java.nio.ByteBuffer;

/** Unpacks what a {@link ByteWriter} packed. */
public final class ByteReader {
    private final ByteBuffer buffer;

    /** Starts after the leading number, which must be the expected version of the layout. */
    public ByteReader(byte[] bytes, int version) {
        this.buffer = ByteBuffer.wrap(bytes);
        long found = number();
        if (found != version) {
            throw new IllegalStateException("A stored value has layout " + found + "; this release reads " + version);
        }
    }

    public long number() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte group = buffer.get();
            value |= (group & 0x7FL) << shift;
            if (group >= 0) {
                return value;
            }
        }
    }

    public byte[] bytes() {
        byte[] bytes = new byte[(int) number()];
        buffer.get(bytes);
        return bytes;
    }
}
