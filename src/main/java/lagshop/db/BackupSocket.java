package lagshop.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets the {@code backup} command reach an H2 file that a running site has locked. The site listens on loopback, and
 * sends a backup to whoever knows the key that it left in the data folder, where the database itself can be read.
 */
public final class BackupSocket implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(BackupSocket.class);
    private static final String NOTE = "backup-socket";
    private static final int KEY_PATIENCE_MILLIS = 2000;
    private static final int BACKUP_PATIENCE_MILLIS = 120_000;

    private final Database database;
    private final String key = UUID.randomUUID().toString();
    private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "backup-socket"));

    public BackupSocket(Database database) throws IOException {
        this.database = database;
        try {
            Path note = Files.createTempFile(database.location().folder(), NOTE, WholeFile.PARTIAL);
            WholeFile.rename(Files.writeString(note, listener.getLocalPort() + " " + key), note(database.location()));
        } catch (IOException e) {
            listener.close();
            throw e;
        }
        thread.execute(this::serve);
    }

    private static Path note(DatabaseLocation location) {
        return location.folder().resolve(NOTE);
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket caller = listener.accept()) {
                caller.setSoTimeout(KEY_PATIENCE_MILLIS);
                if (MessageDigest.isEqual(
                        key.getBytes(UTF_8), caller.getInputStream().readNBytes(key.length()))) {
                    BackupWriter.write(database.connections(), caller.getOutputStream());
                }
            } catch (IOException | RuntimeException e) {
                if (!listener.isClosed()) {
                    LOG.warn("A backup for the command line broke off: {}", Outages.reason(e));
                }
            }
        }
    }

    static boolean isOffered(DatabaseLocation location) {
        return Files.exists(note(location));
    }

    /** Copies what the running site sends. The caller must verify it, since the site may have stopped half way. */
    static void fetch(DatabaseLocation location, OutputStream out) throws IOException {
        String note = Files.readString(note(location));
        int space = note.indexOf(' ');
        try (Socket site = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(note, 0, space, 10))) {
            site.setSoTimeout(BACKUP_PATIENCE_MILLIS);
            site.getOutputStream().write(note.substring(space + 1).getBytes(UTF_8));
            site.getInputStream().transferTo(out);
        }
    }

    @Override
    public void close() {
        try (listener) {
            Files.deleteIfExists(note(database.location()));
        } catch (IOException e) {
            LOG.warn("Cannot remove {}", note(database.location()));
        }
        Threads.finish(thread);
    }
}
