package lagshop.site.catalog;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import lagshop.bound.Bound;
import lagshop.certificate.Certificate;
import lagshop.chart.Gantt;
import lagshop.chart.Plot;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.play.Builder;
import lagshop.site.search.RecordView;
import lagshop.site.search.Searches;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Leaderboards;
import lagshop.site.submission.Ranking.Ranked;
import lagshop.site.submission.Results;
import lagshop.site.submission.Submission;
import lagshop.solve.Algorithm;

/** The page that people share, and the files that it offers. */
public final class InstanceRoutes {
    private static final int LEADERS = 12;
    private static final int CACHED_CHARACTERS = 4_000_000;

    /**
     * The instance's page.
     *
     * @param lit the kind of bound whose jobs are lit on the chart; empty for none
     * @param curve the plot of ρ(q); empty unless the times are fixed
     */
    public record View(
            StoredInstance stored,
            Certificate certificate,
            String chart,
            String lit,
            String curve,
            RecordView record,
            boolean mayCancel,
            Results results,
            List<Ranked<Submission>> leaders,
            boolean moreLeaders,
            Builder builder) {
        public Instance instance() {
            return certificate.instance();
        }

        public String query() {
            return "?algorithm=" + certificate.algorithm();
        }

        /** The sentence that a link preview shows too. */
        public String headline() {
            return Certificates.title(certificate) + " finishes at " + Times.text(certificate.makespan()) + ", "
                    + certificate.quality() + ".";
        }
    }

    private record Subject(StoredInstance stored, String algorithm, String lit) {}

    private record Drawn(String chart, String curve) {}

    private final Cache<Subject, Drawn> drawings = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<Subject, Drawn>weigher((subject, drawn) -> subject.lit().length()
                    + drawn.chart().length()
                    + drawn.curve().length())
            .build();
    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final Boards boards;
    private final Certificates certificates;
    private final Searches searches;
    private final BiFunction<Request, StoredInstance, Builder> builders;

    public InstanceRoutes(
            InstanceStore instances,
            InstanceLoader loader,
            Boards boards,
            Certificates certificates,
            Searches searches,
            BiFunction<Request, StoredInstance, Builder> builders) {
        this.instances = instances;
        this.loader = loader;
        this.boards = boards;
        this.certificates = certificates;
        this.searches = searches;
        this.builders = builders;
    }

    public void register(Routes routes) {
        routes.get("/i/{id}", Access.ANYONE, this::page);
        routes.get(
                "/i/{id}/gantt.svg",
                Access.ANYONE,
                request -> request.reply().svg(gantt(request).file()));
        routes.get(
                "/i/{id}/preview.png",
                Access.ANYONE,
                request -> request.context()
                        .contentType("image/png")
                        .result(gantt(request).png()));
        routes.get("/i/{id}/instance.{format}", Access.ANYONE, request -> {
            StoredInstance stored = linked(request);
            request.reply().download(loader.jobs(stored), stored.title());
        });
        routes.get("/i/{id}/schedule.{format}", Access.ANYONE, request -> {
            Certificate certificate = certificate(request);
            request.reply()
                    .download(certificate.schedule(), certificate.instance().name() + "-" + certificate.algorithm());
        });
    }

    private StoredInstance linked(Request request) {
        return instances.linked(request.path("id"));
    }

    private Certificate certificate(Request request) {
        return certificates.of(linked(request), request.query("algorithm"));
    }

    private Gantt gantt(Request request) {
        return gantt(certificate(request), request.query("bound"));
    }

    private static Gantt gantt(Certificate certificate, String litKind) {
        Gantt gantt = Gantt.of(certificate);
        return certificate.bounds().witnessed().stream()
                .map(Bound::witness)
                .filter(witness -> witness.kind().equals(litKind))
                .findFirst()
                .map(gantt::witness)
                .orElse(gantt);
    }

    private static Drawn draw(Certificate certificate, String lit) {
        return new Drawn(
                gantt(certificate, lit).inline(),
                Plot.ofGuarantee(certificate).map(Plot::inline).orElse(""));
    }

    private void page(Request request) {
        RecordView record = searches.view(request.path("id"));
        StoredInstance stored = record.instance();
        Certificate certificate = certificates.of(stored, request.query("algorithm"));
        String lit = request.query("bound").isEmpty()
                ? certificate.bounds().best().witness().kind()
                : request.query("bound");
        // An algorithm's schedule never changes, and the stored instance changes with its bounds.
        Drawn drawn = Algorithm.find(certificate.algorithm()).isPresent()
                ? drawings.get(new Subject(stored, certificate.algorithm(), lit), same -> draw(certificate, lit))
                : draw(certificate, lit);
        Results results = boards.open(stored);
        List<Ranked<Submission>> ranked = Leaderboards.of(results);
        List<Ranked<Submission>> leaders = IntStream.range(0, ranked.size())
                .filter(place -> place < LEADERS
                        || ranked.get(place).rank() == null
                        || ranked.get(place).row().author().is(request.viewer()))
                .mapToObj(ranked::get)
                .toList();
        request.reply()
                .page(
                        "catalog/instance",
                        new View(
                                stored,
                                certificate,
                                drawn.chart(),
                                lit,
                                drawn.curve(),
                                record,
                                record.searching() && searches.mayCancel(request, stored),
                                results,
                                leaders,
                                leaders.size() < ranked.size(),
                                builders.apply(request, stored)));
    }
}
