package lagshop.db;

import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file that only its owner can read, and that has its name only once all of it is on disk. */
final class WholeFile {

    static final String PARTIAL = ".partial";

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A backup must not take the room that the database needs for its next commit. */
    private static final class LeavingRoom extends FilterOutputStream {
        private final FileStore disk;

        LeavingRoom(OutputStream out, FileStore disk) {
            super(out);
            this.disk = disk;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (disk.getUsableSpace() < 2 * DataFile.RESERVE_BYTES) {
                throw new IOException("the disk is nearly full");
            }
            out.write(bytes, offset, length);
        }
    }

    interface Check {
        void of(Path written) throws IOException;
    }

    private WholeFile() {}

    static void write(Path file, Content content, Check check) throws IOException {
        Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), "lagshop-", PARTIAL);
        try {
            try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                content.writeTo(new LeavingRoom(out, Files.getFileStore(partial)));
                out.getFD().sync();
            }
            check.of(partial);
            rename(partial, file);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        if (to.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel folder = FileChannel.open(to.toAbsolutePath().getParent())) {
                folder.force(true);
            }
        }
    }
}
