package lagshop.site.hunt;

import java.math.BigDecimal;
import java.util.Map;
import lagshop.site.catalog.Catalog;
import lagshop.site.http.Access;
import lagshop.site.http.JsonBody;
import lagshop.site.http.PageContext;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** The hunt's page, its form and its API. */
public final class HuntRoutes {
    record EntryJson(
            String instance,
            String name,
            int jobCount,
            @Nullable BigDecimal q,
            BigDecimal ratio,
            BigDecimal makespan,
            @Nullable BigDecimal special,
            BigDecimal bestKnown,
            BigDecimal ceiling,
            boolean refutesProof,
            boolean baseline) {
        static EntryJson of(HuntEntry entry) {
            return new EntryJson(
                    entry.instance().id(),
                    entry.author().shownName(),
                    entry.instance().jobCount(),
                    entry.shownQ(),
                    entry.shownRatio(),
                    entry.makespan(),
                    entry.hunted().equals(HuntTarget.SPECIAL) ? entry.makespan() : null,
                    entry.bestKnown(),
                    entry.shownCeiling(),
                    entry.refutesProof(),
                    entry.author().isSolver());
        }
    }

    private final InstanceStore instances;
    private final Catalog catalog;
    private final Hunt hunt;

    public HuntRoutes(InstanceStore instances, Catalog catalog, Hunt hunt) {
        this.instances = instances;
        this.catalog = catalog;
        this.hunt = hunt;
    }

    public void register(Routes routes) {
        routes.get("/hunt", Access.ANYONE, this::page);
        routes.get(
                "/hunt/plot.svg",
                Access.ANYONE,
                request -> request.reply()
                        .svg(board(request, hunted(request)).plot().file()));
        routes.post(
                "/hunt",
                Access.ANYONE,
                request -> request.reply()
                        .standingFor(boardPath(hunted(request)))
                        .orShowAgain(() -> enterByForm(request), () -> page(request)));
        routes.post("/hunt/withdraw", Access.SIGNED_IN, this::withdraw);
        routes.get("/api/v1/hunt", Access.ANYONE, request -> list(request, hunted(request)));
        routes.post("/api/v1/hunt", Access.SIGNED_IN, request -> {
            JsonBody body = request.json();
            HuntTarget hunted = body.has("algorithm") ? HuntTarget.named(body.text("algorithm")) : HuntTarget.SPECIAL;
            enter(request, instances.linked(body.text("instance")), hunted);
            list(request, hunted);
        });
    }

    private static HuntTarget hunted(Request request) {
        return HuntTarget.named(request.query("algorithm"));
    }

    private HuntBoard board(Request request, HuntTarget hunted) {
        int jobs = request.query("jobs").isEmpty()
                ? 0
                : (int) Texts.number("The number of jobs", request.query("jobs"), 1, Integer.MAX_VALUE);
        int band = request.query("band").isEmpty()
                ? 0
                : (int) Texts.number("The band", request.query("band"), 0, HuntBoard.BANDS);
        return new HuntBoard(hunt.entries(), hunted, jobs, band, request.query("instance"));
    }

    private void page(Request request) {
        request.reply().page("hunt/page", board(request, hunted(request)));
    }

    private void list(Request request, HuntTarget hunted) {
        request.reply()
                .json(Map.of(
                        "entries",
                        board(request, hunted).entries().stream()
                                .map(EntryJson::of)
                                .toList()));
    }

    private void enter(Request request, StoredInstance stored, HuntTarget hunted) {
        request.countAgainst(Limit.SUBMISSION);
        hunt.enter(request.user(), stored, hunted);
    }

    /** A visitor's instance is stored all the same, and waits in the form while they sign in. */
    private void enterByForm(Request request) {
        HuntTarget hunted = hunted(request);

        String link = request.field("instance").strip();
        StoredInstance stored = request.fields("instance").isEmpty()
                ? catalog.add(
                        request, JobsForm.instance(request.field("a"), request.field("b"), request.field("delays")), "")
                : instances.linked(link.replaceFirst("^.*/i/", "").replaceFirst("[/?#].*", ""));
        if (request.viewer().isEmpty()) {
            request.reply()
                    .notice("Your instance is saved. Sign in to enter it under your name.")
                    .redirect(PageContext.signInUrl("/hunt?instance=" + stored.id() + "&algorithm=" + hunted.id()));
            return;
        }
        enter(request, stored, hunted);
        request.reply()
                .notice("Your instance is in the hunt. Its ratio rises whenever anyone finds it a better schedule.")
                .redirect(boardPath(hunted));
    }

    private static String boardPath(HuntTarget hunted) {
        return hunted.equals(HuntTarget.SPECIAL) ? "/hunt" : "/hunt?algorithm=" + hunted.id();
    }

    private void withdraw(Request request) {
        hunt.withdraw(request.user(), request.field("instance"));
        request.reply()
                .notice("The entry is withdrawn. Its instance keeps its link.")
                .redirect(boardPath(hunted(request)));
    }
}
