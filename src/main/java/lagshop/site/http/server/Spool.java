package lagshop.site.http.server;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.IO;
import org.jspecify.annotations.Nullable;

/** A body on its way in or out. It is written once and then read once; a large one waits in a temporary file. */
final class Spool implements Content.Source, AutoCloseable {

    private static final int MAX_IN_MEMORY = 1 << 20;
    private static final int CHUNK_BYTES = 64 << 10;

    /** The bytes that all the spools of a server may hold together. */
    record Budget(Semaphore memory, Semaphore disk) {
        static Budget usual() {
            return new Budget(new Semaphore(32 << 20), new Semaphore(1 << 30));
        }
    }

    private final Budget budget;
    private byte[] held = new byte[0];
    private @Nullable FileChannel file;
    private int diskTaken;
    private int length;
    private int position;

    Spool(Budget budget) {
        this.budget = budget;
    }

    synchronized void append(ByteBuffer bytes) throws IOException {
        int end = length + bytes.remaining();
        if (file == null && (end <= held.length || grow(end))) {
            bytes.get(held, length, bytes.remaining());
        } else {
            // A body of ordinary size is never refused for what the large ones take up.
            if (end > CHUNK_BYTES) {
                if (!budget.disk().tryAcquire(end - diskTaken)) {
                    throw new IOException("Too many large bodies are under way");
                }
                diskTaken = end;
            }
            writeAll(spilled(), bytes);
        }
        length = end;
    }

    private boolean grow(int least) {
        int size = Math.max(least, Math.min(2 * held.length, MAX_IN_MEMORY));
        if (size > MAX_IN_MEMORY || !budget.memory().tryAcquire(size - held.length)) {
            return false;
        }
        held = Arrays.copyOf(held, size);
        return true;
    }

    /** On Unix the file loses its name as it is opened, so not even a crash leaves it behind. */
    private FileChannel spilled() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("lagshop-", ".body"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            writeAll(file, ByteBuffer.wrap(held, 0, length));
            freeMemory();
        }
        return file;
    }

    private static void writeAll(FileChannel file, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    private void freeMemory() {
        budget.memory().release(held.length);
        held = new byte[0];
    }

    @Override
    public synchronized long getLength() {
        return length;
    }

    @Override
    public synchronized Content.Chunk read() {
        if (position == length) {
            return Content.Chunk.EOF;
        }
        int size = Math.min(CHUNK_BYTES, length - position);
        ByteBuffer chunk = file == null ? ByteBuffer.wrap(held, position, size) : ByteBuffer.allocate(size);
        if (file != null) {
            try {
                file.read(chunk, position);
                chunk.flip();
            } catch (IOException e) {
                return Content.Chunk.from(e);
            }
        }
        position += chunk.remaining();
        return Content.Chunk.from(chunk, position == length);
    }

    @Override
    public void demand(Runnable reader) {
        reader.run();
    }

    @Override
    public void fail(Throwable cause) {
        close();
    }

    /** Gives the room back, and leaves an empty spool. */
    @Override
    public synchronized void close() {
        freeMemory();
        budget.disk().release(diskTaken);
        IO.close(file);
        file = null;
        diskTaken = 0;
        length = 0;
        position = 0;
    }
}
