package lagshop.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import lagshop.format.ExportFormat;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.site.export.Exports;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The whole of {@code solve --algorithm special --json} in a warm JVM, where no start-up hides how it grows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class SolveBenchmark {
    @Param({"100000", "1000000"})
    public int jobs;

    private byte[] file;

    @Setup
    public void generate() {
        file = Exports.of(Recipe.of(Family.FIXED, jobs, 1).generate(), ExportFormat.CSV);
    }

    @Benchmark
    public void command() {
        Terminal terminal = new Terminal(new ByteArrayInputStream(file), OutputStream.nullOutputStream(), System.err);
        if (Main.run(terminal, "solve", "-", "--algorithm", "special", "--json") != Exit.DONE) {
            throw new IllegalStateException("The command failed");
        }
    }
}
