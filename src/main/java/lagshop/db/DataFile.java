package lagshop.db;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** H2's open file, and the room that is left beside it. */
final class DataFile {

    /** Writes are refused before the disk is quite full, so that H2 stays open and the site can still be read. */
    static final long RESERVE_BYTES = 8 << 20;

    private final Path path;
    private final FileStore disk;
    private final @Nullable Object identity;

    DataFile(Path path) {
        this.path = path;
        try {
            this.disk = Files.getFileStore(path);
            this.identity = identity(path);
        } catch (IOException e) {
            throw gone(e);
        }
    }

    /** A file that was deleted while open still takes writes, and loses them when it is closed. */
    void requireWritable() {
        try {
            if (!Objects.equals(identity, identity(path))) {
                throw gone(null);
            }
            if (disk.getUsableSpace() < RESERVE_BYTES) {
                throw new DatabaseUnavailableException("The database's disk is full.", null);
            }
        } catch (IOException e) {
            throw gone(e);
        }
    }

    static @Nullable Object identity(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    private static DatabaseUnavailableException gone(@Nullable IOException cause) {
        return new DatabaseUnavailableException("The database's file was moved or removed.", cause);
    }
}
