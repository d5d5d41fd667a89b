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

/** The algorithms in a warm JVM, with no file to read or write. */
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

    @State(Scope.Benchmark)
    public static class Million {
        @Param("1000000")
        public int jobs;

        Instance instance;
        Instance anyTimes;

        @Setup
        public void generate() {
            instance = instance(jobs);
            anyTimes = Recipe.of(Family.GENERAL_LONG, jobs, 1).generate();
        }
    }

    @Benchmark
    public Orders special(EachSize size) {
        return Algorithm.SPECIAL.solve(size.instance);
    }

    @Benchmark
    public Orders longestDelay(Million size) {
        return Algorithm.LONGEST_DELAY.solve(size.instance);
    }

    @Benchmark
    public Orders block(Million size) {
        return Algorithm.BLOCK.solve(size.instance);
    }

    /** With ratios to sort, and delays so long that the targets have to be bisected. */
    @Benchmark
    public Orders blockOnAnyTimes(Million size) {
        return Algorithm.BLOCK.solve(size.anyTimes);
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
