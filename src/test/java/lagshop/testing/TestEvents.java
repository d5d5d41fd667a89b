package lagshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.Iterator;

/** An open stream of server-sent events. */
public final class TestEvents implements AutoCloseable {
    private static final int MAX_LINES = 100_000;

    private final HttpResponse<InputStream> response;
    private final BufferedReader lines;

    TestEvents(HttpResponse<InputStream> response) {
        this.response = response;
        this.lines = new BufferedReader(new InputStreamReader(response.body(), UTF_8));
    }

    public int status() {
        return response.statusCode();
    }

    /** The next event's data. */
    public String next() {
        return until("");
    }

    /** The data of the next event that holds the text. */
    public String until(String wanted) {
        StringBuilder data = new StringBuilder();
        Iterator<String> rest = lines.lines().limit(MAX_LINES).iterator();
        while (rest.hasNext()) {
            String line = rest.next();
            if (line.startsWith("data: ")) {
                data.append(line.substring(6)).append('\n');
            } else if (line.isEmpty() && !data.isEmpty()) {
                if (data.indexOf(wanted) >= 0) {
                    return data.toString();
                }
                data.setLength(0);
            }
        }
        throw new AssertionError("The stream ended without " + wanted);
    }

    @Override
    public void close() {
        try {
            response.body().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
