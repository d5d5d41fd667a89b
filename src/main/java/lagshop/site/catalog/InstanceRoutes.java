package lagshop.site.catalog;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.bound.Bound;
import lagshop.bound.PriceBound;
import lagshop.certificate.Certificate;
import lagshop.chart.Gantt;
import lagshop.chart.Plot;
import lagshop.chart.PriceChart;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Templates;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.play.BoundView;
import lagshop.site.play.Builder;
import lagshop.site.play.PlayRoutes;
import lagshop.site.play.Previews;
import lagshop.site.play.Stretch;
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
     * @param drawn its charts
     * @param bestPublic the makespan of the best schedule that may be shown
     */
    public record View(
            StoredInstance stored,
            Certificate certificate,
            Drawn drawn,
            String lit,
            Stretch stretch,
            BigDecimal bestPublic,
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
                    + quality() + ".";
        }

        public BigDecimal bestKnown() {
            return record.record().value();
        }

        public boolean knowsOptimum() {
            return stored.isProvenBy(bestKnown());
        }

        private String quality() {
            return knowsOptimum() && !certificate.optimal()
                    ? Certificate.percentAbove(certificate.ratio()) + " above the optimum"
                    : certificate.quality();
        }

        /** The algorithm whose steps the page links to: the one shown, if it has any. */
        public Algorithm stepped() {
            return Algorithm.find(certificate.algorithm())
                    .filter(PlayRoutes.STEPPED::contains)
                    .orElse(PlayRoutes.firstStepped(instance()));
        }
    }

    private record Subject(StoredInstance stored, String algorithm, String lit, BigDecimal bestKnown) {}

    /**
     * A page's charts.
     *
     * @param curve the plot of the guarantees; empty unless the times are fixed
     * @param prices empty unless there is a price bound
     */
    public record Drawn(String chart, String curve, String prices) {}

    private final Cache<Subject, Drawn> drawings = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<Subject, Drawn>weigher((subject, drawn) -> subject.lit().length()
                    + drawn.chart().length()
                    + drawn.curve().length()
                    + drawn.prices().length())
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
        routes.get("/i/{id}", Access.ANYONE, Previews.lenient(request -> {
            if (Previews.isAsked(request)) {
                zoom(request);
            } else {
                page(request);
            }
        }));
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
        BigDecimal bestKnown = boards.open(linked(request)).record().value();
        return gantt(certificate(request), bestKnown, request.query("bound"), Stretch.of(request));
    }

    private static Gantt gantt(Certificate certificate, BigDecimal bestKnown, String litKind, Stretch stretch) {
        Gantt gantt = stretch.applyTo(Gantt.of(certificate).bestKnown(bestKnown), certificate.makespan());
        return certificate.bounds().witnessed().stream()
                .map(Bound::witness)
                .filter(witness -> witness.kind().equals(litKind))
                .findFirst()
                .map(gantt::witness)
                .orElse(gantt);
    }

    private static Drawn draw(Certificate certificate, Subject subject, Stretch stretch) {
        Instance instance = certificate.instance();
        return new Drawn(
                gantt(certificate, subject.bestKnown(), subject.lit(), stretch).inline(),
                Plot.ofGuarantee(certificate).map(Plot::inline).orElse(""),
                certificate.bounds().witnessed().stream()
                        .map(bound -> bound.witness() instanceof PriceBound prices
                                ? new PriceChart(instance, prices, BoundView.typicalJob(instance)).inline()
                                : "")
                        .collect(Collectors.joining()));
    }

    /** Only the chart, for a page that is being zoomed. */
    private void zoom(Request request) {
        Previews.countIfLarge(request, linked(request).jobCount());
        request.reply()
                .html(Templates.render(
                        "catalog/stage", Map.of("chart", gantt(request).inline(), "stretch", Stretch.of(request))));
    }

    private void page(Request request) {
        RecordView record = searches.view(request.path("id"));
        StoredInstance stored = record.instance();
        Certificate certificate = certificates.of(stored, request.query("algorithm"));
        String lit = request.query("bound").isEmpty()
                ? certificate.bounds().best().witness().kind()
                : request.query("bound");
        Stretch stretch = Stretch.of(request);
        // An algorithm's schedule never changes, and the stored instance changes with its bounds.
        Subject subject = new Subject(
                stored, certificate.algorithm(), lit, record.record().value());
        Drawn drawn =
                stretch.isWhole() && Algorithm.find(certificate.algorithm()).isPresent()
                        ? drawings.get(subject, same -> draw(certificate, subject, stretch))
                        : draw(certificate, subject, stretch);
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
                                drawn,
                                lit,
                                stretch,
                                certificates.bestPublic(stored),
                                record,
                                record.searching() && searches.mayCancel(request, stored),
                                results,
                                leaders,
                                leaders.size() < ranked.size(),
                                builders.apply(request, stored)));
    }
}
