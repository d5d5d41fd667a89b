package lagshop.bench;

import java.util.concurrent.TimeUnit;
import lagshop.certificate.Certificate;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.solve.Algorithm;
import lagshop.testing.LiteralSpecial;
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

/** SPECIAL in a warm JVM, with no file to read or write. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SpecialBenchmark {
    static Instance instance(int jobs) {
        return Recipe.of(Family.FIXED, jobs, 1).generate();
    }

    @State(Scope.Benchmark)
    public static class EachSize {
        @Param({"10000", "100000", "1000000"})
        public int jobs;

        Instance instance;

        @Setup
        public void generate() {
            instance = instance(jobs);
        }
    }

    @State(Scope.Benchmark)
    public static class TenThousand {
        final Instance instance = instance(10_000);
    }

    @Benchmark
    public Orders special(EachSize size) {
        return Algorithm.SPECIAL.solve(size.instance);
    }

    /** With the bounds and the judge. */
    @Benchmark
    public Certificate certified(EachSize size) {
        return Certificate.of(size.instance, Algorithm.SPECIAL);
    }

    @Benchmark
    public Orders literal(TenThousand size) {
        return LiteralSpecial.solve(size.instance);
    }
}
