package lagshop.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import lagshop.model.BadInputException;
import lagshop.program.runner.Runner;
import lagshop.program.sandbox.SelfCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code runner} and {@code serve --run-programs} share. */
final class RunnerOptions {
    @Option(
            names = "--slots",
            paramLabel = "N",
            defaultValue = "${env:LAGSHOP_SLOTS}",
            description = "Programs at once, each on a core (LAGSHOP_SLOTS; default: all cores but one, at most 4).")
    private @Nullable Integer slots;

    /** Proves the sandbox, and finds its languages. */
    Runner provenRunner(String name, List<Path> secrets) throws InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        int count = requireNonNullElse(slots, Math.max(1, Math.min(4, cores - 1)));
        if (count < 1 || count > cores) {
            throw new BadInputException("--slots is " + count + "; expected 1 to " + cores + ", the number of cores.");
        }
        return new Runner(name, SelfCheck.provenSandboxes(count, secrets));
    }

    static String readyLine(Runner runner) {
        return "The sandbox holds. Running programs in "
                + String.join(", ", runner.offer().languages().values()) + ".";
    }
}
