package lagshop.site.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Files inside the jar. */
public final class Resources {
    private Resources() {}

    public static String text(String path) {
        return find(path).orElseThrow(() -> new IllegalStateException("The jar lacks " + path));
    }

    public static Optional<String> find(String path) {
        return bytes(path).map(bytes -> new String(bytes, UTF_8));
    }

    public static Optional<byte[]> bytes(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
