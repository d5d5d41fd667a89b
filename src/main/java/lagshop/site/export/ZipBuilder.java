package lagshop.site.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Collects files into a ZIP for download. */
public final class ZipBuilder {
    public static final String MEDIA_TYPE = "application/zip";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ZipOutputStream zip;

    public ZipBuilder() {
        zip = new ZipOutputStream(bytes, UTF_8);
    }

    private ZipBuilder(OutputStream out) {
        zip = new ZipOutputStream(new BufferedOutputStream(out), UTF_8);
    }

    /** For a ZIP that may not fit into memory. Its file is gone once the stream is closed. */
    public static InputStream onDisk(Consumer<ZipBuilder> files) {
        try {
            Path file = Files.createTempFile("lagshop-", ".zip");
            try (OutputStream out = Files.newOutputStream(file)) {
                ZipBuilder builder = new ZipBuilder(out);
                files.accept(builder);
                builder.zip.close();
                return Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(file);
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void add(String path, byte[] content) {
        try {
            zip.putNextEntry(new ZipEntry(path));
            zip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] finish() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
