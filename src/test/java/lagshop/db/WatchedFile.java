package lagshop.db;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A real file for H2, which calls back before each write and again when half of its blocks are written. */
public final class WatchedFile extends FilePathWrapper {

    static final String SCHEME = "watched";

    private static final int BLOCK = 4096;
    private static volatile Runnable watcher = () -> {};

    static void watch(Runnable atWrite) {
        FilePath.register(new WatchedFile());
        watcher = atWrite;
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = super.open(mode);
        return new FileBaseDefault() {
            @Override
            public synchronized int write(ByteBuffer bytes, long position) throws IOException {
                watcher.run();
                int half = bytes.remaining() / 2 / BLOCK * BLOCK;
                int written = file.write(bytes.slice().limit(half), position);
                watcher.run();
                return written + file.write(bytes.position(bytes.position() + written), position + written);
            }

            @Override
            public synchronized int read(ByteBuffer bytes, long position) throws IOException {
                return file.read(bytes, position);
            }

            @Override
            public long size() throws IOException {
                return file.size();
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                watcher.run();
                file.truncate(size);
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return file.tryLock(position, size, shared);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                file.close();
            }
        };
    }
}
