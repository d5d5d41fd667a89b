package lagshop.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.concurrent.Callable;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceWriter;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "generate",
        description = "Make an instance from a family, a size and a seed.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lagshop generate --family fixed-planted --jobs 50 --seed 7 > jobs.csv",
            "  lagshop generate --family fixed -a 19 -b 12 --output jobs.xlsx",
            "  lagshop generate --family taillard --seed 873654221 --format json"
        })
final class GenerateCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            defaultValue = "fixed",
            completionCandidates = FamilyNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String family;

    @Option(
            names = {"-n", "--jobs"},
            paramLabel = "N",
            defaultValue = "20",
            description = "The number of jobs. Default: ${DEFAULT-VALUE}.")
    private int jobs;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "The same seed gives the same instance. Default: ${DEFAULT-VALUE}.")
    private long seed;

    @Option(names = "-a", paramLabel = "TIME", description = "Every job's time on machine 1, in the fixed families.")
    private @Nullable Integer a;

    @Option(names = "-b", paramLabel = "TIME", description = "Every job's time on machine 2, in the fixed families.")
    private @Nullable Integer b;

    @Option(names = "--machines", paramLabel = "N", description = "The size of the shop, for taillard. Default: 5.")
    private @Nullable Integer machines;

    @Mixin
    private Destination destination;

    static final class FamilyNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Family.values()).map(Family::id).iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        ExportFormat format = destination.format();
        Instance instance = recipe().generate();
        OutputFiles.write(destination.file(), main.terminal(), out -> InstanceWriter.write(instance, format, out));
        return Exit.DONE;
    }

    private Recipe recipe() {
        Recipe recipe = Recipe.of(Family.named(family), jobs, seed);
        if (a != null || b != null) {
            recipe = recipe.withTimes(requireNonNullElse(a, recipe.a()), requireNonNullElse(b, recipe.b()));
        }
        return machines == null ? recipe : recipe.withMachines(machines);
    }
}
