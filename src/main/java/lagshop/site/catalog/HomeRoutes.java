package lagshop.site.catalog;

import java.util.List;
import lagshop.certificate.Certificate;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.format.Reading;
import lagshop.generate.Recipe;
import lagshop.site.http.Access;
import lagshop.site.http.Reply;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.user.Secrets;
import lagshop.solve.Algorithm;

/** The home page, and the forms on it that lead to an instance. */
public final class HomeRoutes {
    private static final int EXAMPLES = 5;
    private static final int SHORT_SEEDS = 10_000;

    public record View(Certificate sample, String chart, List<StoredInstance> examples) {}

    /** The instances of a file that held several. */
    public record Several(List<StoredInstance> instances) {}

    private final InstanceStore instances;
    private final Catalog catalog;

    public HomeRoutes(InstanceStore instances, Catalog catalog) {
        this.instances = instances;
        this.catalog = catalog;
    }

    public void register(Routes routes) {
        routes.get("/", Access.ANYONE, this::home);
        routes.post("/instances", Access.ANYONE, Routes.form(this::upload, this::home));
        routes.post("/instances/generate", Access.ANYONE, Routes.form(this::generate, this::home));
    }

    private void home(Request request) {
        Certificate sample = Certificate.of(ShippedLibrary.frontPageInstance(), Algorithm.SPECIAL);
        List<StoredInstance> examples =
                instances.listed().stream().limit(EXAMPLES).toList();
        request.reply()
                .page(
                        "catalog/home",
                        new View(
                                sample,
                                Gantt.of(Track.of("SPECIAL", sample.schedule()))
                                        .lowerBound(sample.lowerBound())
                                        .inline(),
                                examples));
    }

    private void upload(Request request) {
        Reading<List<StoredInstance>> reading = catalog.addUpload(request);
        Reply reply = request.reply().notices(reading.notes());
        if (reading.value().size() == 1) {
            reply.redirect(reading.value().get(0).path());
        } else {
            reply.page("catalog/several", new Several(reading.value()));
        }
    }

    private void generate(Request request) {
        Recipe recipe = Recipes.of(request, Secrets.seed() % SHORT_SEEDS);
        request.reply()
                .redirect(
                        catalog.add(request, recipe.generate(), recipe.family().id())
                                .path());
    }
}
