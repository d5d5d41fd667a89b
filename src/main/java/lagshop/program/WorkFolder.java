package lagshop.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private temporary folder, which is gone after {@link #close}. */
public final class WorkFolder implements AutoCloseable {
    private static final String PREFIX = "lagshop-run-";

    private final Path root;

    public WorkFolder() {
        try {
            root = Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
            Files.createDirectory(files());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a program sees. A launcher may keep its own files beside it. */
    public Path files() {
        return root.resolve("files");
    }

    /** Removes the folders of runners that were killed, once no run can still be using them. */
    public static void removeAbandoned() {
        Instant yesterday = Instant.now().minus(Duration.ofDays(1));
        try (DirectoryStream<Path> folders =
                Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), PREFIX + "*")) {
            for (Path folder : folders) {
                if (Files.getLastModifiedTime(folder).toInstant().isBefore(yesterday)) {
                    remove(folder);
                }
            }
        } catch (IOException e) {
            // Another runner was quicker.
        }
    }

    private static void remove(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // It is another user's, or is left for removeAbandoned: no result depends on it.
        }
    }

    @Override
    public void close() {
        remove(root);
    }
}
