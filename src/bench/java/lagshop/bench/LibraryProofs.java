package lagshop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.proof.Proof;
import lagshop.site.catalog.ShippedLibrary;
import lagshop.site.catalog.ShippedProofs;
import lagshop.site.text.Json;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.exact.DeadlineSearch;
import lagshop.solve.search.internal.exact.PlaceSearch;
import lagshop.solve.search.internal.exact.ProofLog;
import lagshop.solve.search.internal.exact.TargetSearch;
import org.jspecify.annotations.Nullable;

/** Proves each bound from exhaustive search in the shipped records, and writes the proofs. Run it after LibraryRecords. */
public final class LibraryProofs {
    private static final Path FOLDER = Path.of("src/main/resources/library");
    private static final int MAX_BYTES = 500_000;

    private LibraryProofs() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Instance> instances = ShippedLibrary.entries().stream()
                .collect(Collectors.toMap(ShippedLibrary.Entry::id, ShippedLibrary.Entry::instance));
        List<String> lines = new ArrayList<>();
        for (String text : Files.readAllLines(FOLDER.resolve("records.jsonl"))) {
            ShippedLibrary.Found found = Json.read(text, ShippedLibrary.Found.class);
            if (found.bounds().exhaustiveTicks() > 0) {
                Proof proof = prove(Objects.requireNonNull(instances.get(found.id())), found);
                System.out.println(
                        found.id() + ": " + (proof == null ? "no proof within " + MAX_BYTES + " bytes" : proof));
                if (proof != null) {
                    lines.add(Json.write(
                            new ShippedProofs.Line(found.id(), found.bounds().exhaustiveTicks(), proof.text())));
                }
            }
        }
        Files.write(FOLDER.resolve("proofs.jsonl"), lines);
    }

    private static @Nullable Proof prove(Instance instance, ShippedLibrary.Found found) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        long target = found.bounds().exhaustiveTicks() - 1;
        int[][] guide = TwoSidedInstance.sides(Orders.of(unboxed(found.first()), unboxed(found.second())));
        ProofLog log = new ProofLog(problem.size, MAX_BYTES);
        TargetSearch search = instance.hasFixedTimes()
                ? new PlaceSearch(problem, target, log)
                : new DeadlineSearch(problem, target, guide, log);
        TargetSearch.Outcome outcome = search.advance();
        while (outcome == TargetSearch.Outcome.UNDECIDED && log.on()) {
            outcome = search.advance();
        }
        return outcome == TargetSearch.Outcome.IMPOSSIBLE ? log.proof() : null;
    }

    private static int[] unboxed(List<Integer> jobs) {
        return jobs.stream().mapToInt(Integer::intValue).toArray();
    }
}
