package lagshop.site.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.bound.Bounds;
import lagshop.db.Database;
import lagshop.db.SettingStore;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Digests;
import lagshop.model.Instance;
import lagshop.model.JobNames;
import lagshop.model.Orders;
import lagshop.model.internal.Counts;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredBounds;
import lagshop.site.text.Json;
import lagshop.site.text.Resources;
import lagshop.solve.internal.RuleBounds;
import org.jspecify.annotations.Nullable;

/** The instances that a new site lists, each with what a long search found for it. */
public final class ShippedLibrary {
    /** The setting that holds the digest of the last records file that the site has taken whole. */
    static final String RECORDS_TAKEN = "library records";

    private static final String INSTALLED = "library";
    private static final String TITLED = "library titles";
    private static final String RECORDS = "library/records.jsonl";

    /** A shipped instance. Its id is its link on every site. */
    public record Entry(String id, String title, String family, Instance instance) {}

    /** One line of the records file: job indexes for each machine, and the bounds' witnesses. */
    public record Found(String id, List<Integer> first, List<Integer> second, StoredBounds bounds) {
        public Orders orders() {
            return Orders.of(indexes(first), indexes(second));
        }
    }

    private ShippedLibrary() {}

    static Instance frontPageInstance() {
        return fixed(3, 2, 0, 1, 4, 7, 10);
    }

    public static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(List.of(
                new Entry("five-jobs", "Five jobs to begin with", "", frontPageInstance()),
                new Entry("two-orders", "Two orders beat one", "", fixed(1, 1, 0, 0, 0, 4, 4, 4)),
                new Entry("special-stumbles", "Where SPECIAL stumbles", "", fixed(10, 4, 4, 19, 8, 20, 0, 19)),
                new Entry("slow-second-machine", "A slow second machine", "", fixed(5, 9, 0, 23, 31, 38, 45, 45)),
                new Entry("paint-shop", "Paint, dry, pack", "", paintShop())));
        add(entries, "As long on either machine", Family.PROPORTIONATE, 8, 30, 200);
        add(entries, "One step on each machine", Family.UNIT, 12, 50, 1000);
        add(entries, "Equal jobs, scattered delays", Family.FIXED, 10, 20, 200, 1000);
        add(entries, "Equal jobs, three kinds of delay", Family.FIXED_CLUSTERED, 20, 50, 200, 1000);
        add(entries, "Equal jobs, a long delay or none", Family.FIXED_TWO_VALUED, 30);
        add(entries, "Equal jobs, a hidden perfect fit", Family.FIXED_PLANTED, 12, 50, 200);
        add(entries, "Mixed jobs, short delays", Family.GENERAL_SHORT, 20);
        add(entries, "Mixed jobs, long delays", Family.GENERAL_LONG, 10, 50, 1000);
        add(entries, "Mixed jobs, similar delays", Family.GENERAL_NARROW, 20, 50, 100);
        add(entries, "Mixed jobs, a hidden schedule", Family.GENERAL_PLANTED, 50, 200);
        return entries;
    }

    private static void add(List<Entry> entries, String title, Family family, int... sizes) {
        for (int size : sizes) {
            Recipe recipe = Recipe.of(family, size, 1);
            entries.add(new Entry(
                    recipe.name(), title + " (" + Counts.grouped(size) + ")", family.id(), recipe.generate()));
        }
    }

    private static Instance fixed(long a, long b, long... delays) {
        JobNames names = JobNames.of(IntStream.rangeClosed(1, delays.length)
                .mapToObj(number -> "J" + number)
                .toList());
        return Instance.ofTicks(
                "",
                names,
                Arrays.stream(delays).map(delay -> a).toArray(),
                Arrays.stream(delays).map(delay -> b).toArray(),
                delays,
                0);
    }

    private static Instance paintShop() {
        JobNames names = JobNames.of(List.of("Door", "Shelf", "Chair", "Table", "Frame", "Stool", "Bench"));
        return Instance.ofTicks(
                "",
                names,
                new long[] {40, 15, 30, 55, 20, 25, 45},
                new long[] {25, 30, 45, 35, 15, 20, 50},
                new long[] {180, 20, 95, 150, 0, 60, 125},
                1);
    }

    /** Lists the shipped instances on a site's first start, and never again: an admin may have removed some. */
    public static void install(Database database, InstanceStore instances, Catalog catalog) {
        SettingStore.once(database, INSTALLED, ShippedLibrary::prepareAll, (handle, prepared) -> {
            prepared.forEach(one -> instances.setListed(handle, catalog.insert(handle, one), true));
            SettingStore.put(handle, RECORDS_TAKEN, recordsDigest());
        });
        // The first release used the generated instances' ids as their titles.
        SettingStore.once(
                database,
                TITLED,
                ShippedLibrary::entries,
                (handle, entries) -> entries.forEach(entry -> instances.setTitle(handle, entry.id(), entry.title())));
    }

    static String recordsDigest() {
        return Digests.hex(Resources.text(RECORDS));
    }

    /** What a long search found, by the instance's id. */
    public static Map<String, Found> records() {
        return Resources.text(RECORDS)
                .lines()
                .map(line -> Json.read(line, Found.class))
                .collect(Collectors.toMap(Found::id, found -> found));
    }

    private static List<Catalog.Prepared> prepareAll() {
        Map<String, Found> records = records();
        return entries().stream()
                .map(entry -> prepare(entry, records.get(entry.id())))
                .toList();
    }

    private static Catalog.Prepared prepare(Entry entry, @Nullable Found found) {
        Instance instance = entry.instance();
        Bounds bounds = found == null
                ? RuleBounds.all(instance)
                : RuleBounds.all(instance).merge(found.bounds().evaluate(instance));
        Catalog.Prepared prepared =
                Catalog.Prepared.of(new NewInstance(entry.id(), entry.title(), entry.family(), instance, bounds));
        if (found == null) {
            return prepared;
        }
        return prepared.withSearch(found.orders());
    }

    private static int[] indexes(List<Integer> jobs) {
        return jobs.stream().mapToInt(Integer::intValue).toArray();
    }
}
