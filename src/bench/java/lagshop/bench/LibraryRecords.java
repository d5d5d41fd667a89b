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

/** Searches each shipped instance, from its present record, and rewrites the records. Argument: seconds for each. */
public final class LibraryRecords {
    private static final Path FILE = Path.of("src/main/resources/library/records.jsonl");

    private LibraryRecords() {}

    public static void main(String[] arguments) throws IOException {
        SearchSettings settings = SearchSettings.of(Duration.ofSeconds(Long.parseLong(arguments[0])))
                .withThreads(1);
        List<String> lines = new ArrayList<>();
        for (ShippedLibrary.Entry entry : ShippedLibrary.entries()) {
            Search search = new Search(entry.instance(), settings);
            ShippedLibrary.Found earlier = ShippedLibrary.records().get(entry.id());
            if (earlier != null) {
                search.startingFrom(earlier.orders()).knowing(earlier.bounds().evaluate(entry.instance()));
            }
            SearchResult result = search.run();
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
