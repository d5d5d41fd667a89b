package lagshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Runs check.py, on many certificates in one process. */
public final class PythonChecker {
    public static final Path SCRIPT = Path.of("src/main/resources/checker/check.py");

    private static final String EACH_LINE = """
            import contextlib, io, runpy, sys
            main = runpy.run_path(sys.argv[1])["main"]
            for line in open(sys.argv[2]):
                sys.stdin = io.TextIOWrapper(io.BytesIO(bytes.fromhex(line)))
                with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(out):
                    status = main(["-"])
                print(status, ascii(out.getvalue()))
            """;

    /** The exit status, and what was printed. */
    public record Result(int status, String words) {}

    private PythonChecker() {}

    public static List<Result> check(List<byte[]> certificates) throws IOException {
        Path input = Files.createTempFile("lagshop-", ".hex");
        try {
            Files.write(
                    input, certificates.stream().map(HexFormat.of()::formatHex).toList());
            Process python = new ProcessBuilder("python3", "-c", EACH_LINE, SCRIPT.toString(), input.toString())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(python.getInputStream().readAllBytes(), UTF_8);
            assertThat(python.onExit().join().exitValue())
                    .as(output.substring(Math.max(0, output.length() - 2000)))
                    .isZero();
            List<Result> results = output.lines()
                    .map(line -> new Result(line.charAt(0) - '0', line.substring(2)))
                    .toList();
            assertThat(results).hasSameSizeAs(certificates);
            return results;
        } finally {
            Files.delete(input);
        }
    }
}
