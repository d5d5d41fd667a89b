package lagshop.site.hunt;

import java.math.BigDecimal;
import java.util.Map;
import lagshop.site.catalog.Catalog;
import lagshop.site.http.Access;
import lagshop.site.http.PageContext;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Texts;

/** The hunt's page, its form and its API. */
public final class HuntRoutes {
    record EntryJson(
            String instance,
            String name,
            BigDecimal q,
            BigDecimal ratio,
            BigDecimal special,
            BigDecimal bestKnown,
            boolean baseline) {
        static EntryJson of(HuntEntry entry) {
            return new EntryJson(
                    entry.instance().id(),
                    entry.author().shownName(),
                    entry.shownQ(),
                    entry.shownRatio(),
                    entry.special(),
                    entry.bestKnown(),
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
                request -> request.reply().svg(board(request).plot().file()));
        routes.post(
                "/hunt",
                Access.ANYONE,
                request -> request.reply()
                        .standingFor("/hunt")
                        .orShowAgain(() -> enterByForm(request), () -> page(request)));
        routes.post("/hunt/withdraw", Access.SIGNED_IN, this::withdraw);
        routes.get("/api/v1/hunt", Access.ANYONE, this::list);
        routes.post("/api/v1/hunt", Access.SIGNED_IN, request -> {
            enter(request, instances.linked(request.json().text("instance")));
            list(request);
        });
    }

    private HuntBoard board(Request request) {
        int band = request.query("band").isEmpty()
                ? 0
                : (int) Texts.number("The band", request.query("band"), 0, HuntBoard.BANDS);
        return new HuntBoard(hunt.entries(), band, request.query("instance"));
    }

    private void page(Request request) {
        request.reply().page("hunt/page", board(request));
    }

    private void list(Request request) {
        request.reply()
                .json(Map.of(
                        "entries", hunt.entries().stream().map(EntryJson::of).toList()));
    }

    private void enter(Request request, StoredInstance stored) {
        request.countAgainst(Limit.SUBMISSION);
        hunt.enter(request.user(), stored);
    }

    /** A visitor's instance is stored all the same, and waits in the form while they sign in. */
    private void enterByForm(Request request) {
        String link = request.field("instance").strip();
        StoredInstance stored = request.fields("instance").isEmpty()
                ? catalog.add(
                        request,
                        FixedTimesForm.instance(request.field("a"), request.field("b"), request.field("delays")),
                        "")
                : instances.linked(link.replaceFirst("^.*/i/", "").replaceFirst("[/?#].*", ""));
        if (request.viewer().isEmpty()) {
            request.reply()
                    .notice("Your instance is saved. Sign in to enter it under your name.")
                    .redirect(PageContext.signInUrl("/hunt?instance=" + stored.id()));
            return;
        }
        enter(request, stored);
        request.reply()
                .notice("Your instance is in the hunt. Its ratio rises whenever anyone finds it a better schedule.")
                .redirect("/hunt");
    }

    private void withdraw(Request request) {
        hunt.withdraw(request.user(), request.field("instance"));
        request.reply()
                .notice("The entry is withdrawn. Its instance keeps its link.")
                .redirect("/hunt");
    }
}
