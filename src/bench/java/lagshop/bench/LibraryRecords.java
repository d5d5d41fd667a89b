package lagshop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lagshop.site.catalog.ShippedLibrary;
import lagshop.site.instance.StoredBounds;
import lagshop.site.text.Json;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;

/** Searches each shipped instance, and writes the records that a new site starts with. Argument: seconds for each. */
public final class LibraryRecords {
    private static final Path FILE = Path.of("src/main/resources/library/records.jsonl");

    private LibraryRecords() {}

    public static void main(String[] arguments) throws IOException {
        SearchSettings settings = SearchSettings.of(Duration.ofSeconds(Long.parseLong(arguments[0])))
                .withThreads(1);
        List<String> lines = new ArrayList<>();
        for (ShippedLibrary.Entry entry : ShippedLibrary.entries()) {
            SearchResult result = new Search(entry.instance(), settings).run();
            System.out.printf(
                    "%-28s makespan %7d, bound %7d (%s)%n",
                    entry.id(),
                    result.makespan(),
                    result.bounds().ticks(),
                    result.bounds().kind());
            lines.add(Json.write(new ShippedLibrary.Found(
                    entry.id(),
                    boxed(result.orders().first()),
                    boxed(result.orders().second()),
                    StoredBounds.of(result.bounds()))));
        }
        Files.write(FILE, lines);
    }

    private static List<Integer> boxed(int[] order) {
        return Arrays.stream(order).boxed().toList();
    }
}
