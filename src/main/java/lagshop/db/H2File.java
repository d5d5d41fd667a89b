package lagshop.db;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.h2.engine.ConnectionInfo;
import org.h2.message.DbException;
import org.h2.store.fs.FileUtils;

/** The one file of an H2 database. H2 cannot undo a change of schema, so such a change is made on a copy. */
final class H2File {

    private static final String SUFFIX = ".mv.db";
    private static final String DRAFT = ".draft";

    private final DatabaseLocation location;
    private final Path path;
    private final Path draftPath;
    private final DatabaseLocation draft;

    private H2File(DatabaseLocation location, String name, String settings) {
        this.location = location;
        this.path = Path.of(FileUtils.unwrap(name + SUFFIX));
        this.draftPath = Path.of(FileUtils.unwrap(name + DRAFT + SUFFIX));
        this.draft = new DatabaseLocation(location.folder(), "jdbc:h2:" + name + DRAFT + settings, location.password());
    }

    /** Empty for PostgreSQL, and for H2 in memory, on a server, in several files or at an address that it will refuse. */
    static Optional<H2File> of(DatabaseLocation location) {
        if (location.isPostgres()) {
            return Optional.empty();
        }
        String settings = location.url() == null ? "" : location.url().replaceFirst("^[^;]*", "");
        try {
            ConnectionInfo address = new ConnectionInfo(location.jdbcUrl(), null, null, null);
            if (address.isRemote()
                    || !address.isPersistent()
                    || address.getName().matches("(split|\\w*[mM]em\\w+):.*")) {
                return Optional.empty();
            }
            return Optional.of(new H2File(location, address.getName(), settings))
                    .filter(file -> !file.isEmpty() || !settings.matches("(?i).*;IFEXISTS=TRUE.*"));
        } catch (DbException unreadable) {
            return Optional.empty();
        }
    }

    boolean isEmpty() {
        return isEmpty(path);
    }

    /** Missing, or only there to be locked by a first start. */
    static boolean isEmpty(Path file) {
        return !Files.exists(file)
                || (Files.isRegularFile(file) && file.toFile().length() == 0);
    }

    /**
     * Changes a copy, which takes the file's name once it is whole and on disk. Meanwhile the file has the lock that H2
     * itself takes, so no Lagshop of any release can open it.
     */
    void change(Consumer<Connections> change) {
        Connections.makeFolder(location.folder());
        try {
            Files.createDirectories(Objects.requireNonNull(path.getParent()));
            FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                    .close();
            Object identity = DataFile.identity(path);
            FileChannel original = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
            try (original) {
                // Another process may have put its copy in place between the opening and the lock.
                if (original.tryLock() == null || !Objects.equals(identity, DataFile.identity(path))) {
                    throw Connections.inUse(location, null);
                }
                changeLocked(original, change);
            }
        } catch (OverlappingFileLockException e) {
            throw Connections.inUse(location, e);
        } catch (IOException e) {
            throw new DatabaseUnavailableException(
                    "Cannot open " + location + ": its file could not be copied and replaced: " + Outages.reason(e), e);
        }
    }

    private void changeLocked(FileChannel original, Consumer<Connections> change) throws IOException {
        try {
            Files.deleteIfExists(draftPath);
            copy(original);
            try (Connections connections = Connections.open(draft)) {
                change.accept(connections);
                connections.writing.useHandle(connections.engine::sync);
            }
            try (FileChannel written = FileChannel.open(draftPath, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            if (!path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                // Windows replaces no file that is open, in this process or another.
                original.close();
            }
            WholeFile.rename(draftPath, path);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(draftPath);
            throw e;
        }
    }

    /** Reads through the locked channel: closing any other one on the same file would give up the lock. */
    private void copy(FileChannel original) throws IOException {
        long needed = original.size() + 2 * DataFile.RESERVE_BYTES;
        if (original.size() > 0 && Files.getFileStore(path).getUsableSpace() < needed) {
            throw new IOException("an upgrade needs " + ((needed >> 20) + 1) + " MB free beside it.");
        }
        Files.createFile(draftPath);
        PosixFileAttributeView access = Files.getFileAttributeView(draftPath, PosixFileAttributeView.class);
        if (access != null) {
            keepAccess(Files.readAttributes(path, PosixFileAttributes.class), access);
        }
        try (OutputStream out = Files.newOutputStream(draftPath)) {
            Channels.newInputStream(original).transferTo(out);
        }
    }

    /** So that a command run as root does not take the file away from the site's user. */
    private static void keepAccess(PosixFileAttributes old, PosixFileAttributeView copy) {
        try {
            copy.setPermissions(old.permissions());
            copy.setGroup(old.group());
            copy.setOwner(old.owner());
        } catch (IOException notPermitted) {
            // Only root may give a file away, and some disks know no owners.
        }
    }
}
