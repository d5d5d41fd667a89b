package lagshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import lagshop.format.InstanceReader;
import lagshop.format.ReadOptions;
import lagshop.model.Instance;

/** Eight families at four sizes, and the best that OR-Tools CP-SAT 9.15 reached on each in runs of 10 s. */
public final class BenchmarkInstances {
    public record Recorded(String name, long makespan, long bound) {}

    private BenchmarkInstances() {}

    public static List<Recorded> recorded() {
        return new String(bytes("cpsat"), UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Recorded(cells[0], Long.parseLong(cells[1]), Long.parseLong(cells[2])))
                .toList();
    }

    public static Instance read(String name) {
        return InstanceReader.read(bytes(name), name + ".csv", ReadOptions.commandLine())
                .value()
                .get(0)
                .named(name);
    }

    private static byte[] bytes(String name) {
        try (InputStream in = BenchmarkInstances.class.getResourceAsStream("/bench/" + name + ".csv")) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
