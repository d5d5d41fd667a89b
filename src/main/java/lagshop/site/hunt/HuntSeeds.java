package lagshop.site.hunt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.db.Database;
import lagshop.db.SettingStore;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.site.catalog.Catalog;
import lagshop.site.instance.InstanceOwner;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.NewInstance;
import lagshop.site.submission.Author;
import lagshop.site.text.Resources;
import lagshop.solve.Special;
import lagshop.solve.internal.RuleBounds;

/** The entries that a new site starts with. The program SeedSearch, among the benchmarks, writes their file. */
public final class HuntSeeds {
    private static final String INSTALLED = "hunt";

    private HuntSeeds() {}

    /** Enters them on a site's first start. Each comes with its schedule, which passes the judge like any other. */
    public static void install(Database database, InstanceStore instances, Catalog catalog) {
        SettingStore.once(database, INSTALLED, HuntSeeds::prepareAll, (handle, seeds) -> {
            for (Catalog.Prepared seed : seeds) {
                if (instances
                        .withSameJobs(handle, seed.fresh(), InstanceOwner.PUBLIC)
                        .isEmpty()) {
                    HuntStore.insert(
                            handle,
                            catalog.insert(handle, seed),
                            Author.SEARCH,
                            Special.imbalance(seed.fresh().instance()));
                }
            }
        });
    }

    private static List<Catalog.Prepared> prepareAll() {
        return Resources.text("lagshop/site/hunt/hunt-seeds.csv")
                .lines()
                .skip(1)
                .map(HuntSeeds::prepare)
                .toList();
    }

    /** A line holds a, b, the delays and machine 2's order. Machine 1 takes the jobs as listed. */
    private static Catalog.Prepared prepare(String line) {
        String[] cells = line.split(",", -1);
        Instance instance = JobsForm.instance(cells[0], cells[1], cells[2]);
        int[] second = Arrays.stream(cells[3].split(" ", -1))
                .mapToInt(number -> Integer.parseInt(number) - 1)
                .toArray();
        Orders orders = Orders.of(IntStream.range(0, second.length).toArray(), second);
        NewInstance fresh = new NewInstance(
                "hunt-" + cells[0] + "-" + cells[1], instance.name(), "", instance, RuleBounds.all(instance));
        return Catalog.Prepared.of(fresh).withSearch(orders);
    }
}
