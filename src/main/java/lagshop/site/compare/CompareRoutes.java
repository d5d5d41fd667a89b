package lagshop.site.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Schedule;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.play.Previews;
import lagshop.site.play.Schedules;
import lagshop.site.play.Stretch;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.solve.Algorithm;

/** The comparison's page and its SVG file, which take the same query. */
public final class CompareRoutes {
    private static final int MAX_SCHEDULES = 8;

    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final Boards boards;
    private final Schedules schedules;

    public CompareRoutes(InstanceStore instances, InstanceLoader loader, Boards boards, Schedules schedules) {
        this.instances = instances;
        this.loader = loader;
        this.boards = boards;
        this.schedules = schedules;
    }

    public void register(Routes routes) {
        routes.get(
                "/i/{id}/compare",
                Access.ANYONE,
                Previews.lenient(request -> request.reply().page("compare/page", comparison(request))));
        routes.get(
                "/i/{id}/compare.svg",
                Access.ANYONE,
                request -> request.reply().svg(comparison(request).gantt().file()));
    }

    private Comparison comparison(Request request) {
        StoredInstance stored = instances.linked(request.path("id"));
        Previews.countIfLarge(request, stored.jobCount());
        Map<String, Schedules.Offer> offers = new LinkedHashMap<>();
        schedules.offers(request, stored).forEach(offer -> offers.put(offer.id(), offer));
        List<Comparison.Shown> shown = new ArrayList<>();
        for (String id : chosen(request, loader.jobs(stored))) {
            Schedules.Offer offer = schedules.named(request, stored, id);
            offers.putIfAbsent(offer.id(), offer);
            Schedule schedule = offer.schedule().get();
            shown.add(new Comparison.Shown(offer.id(), offer.label(), schedule, schedule.makespan()));
        }
        return Comparison.of(
                stored,
                List.copyOf(offers.values()),
                shown,
                boards.open(stored).record().value(),
                Stretch.of(request),
                request.query("view").equals("jobs"));
    }

    /** The ids in {@code show}, and the submission whose link is in {@code add}. With no query at all, the algorithms. */
    private static List<String> chosen(Request request, Instance instance) {
        Set<String> ids = new LinkedHashSet<>(request.queries("show"));
        String link = request.query("add").strip();
        if (!link.isEmpty()) {
            ids.add(link.replaceFirst("^.*/s/", "").replaceFirst("[/?#].*", ""));
        }
        if (ids.size() > MAX_SCHEDULES) {
            throw new BadInputException(
                    "That makes " + ids.size() + " schedules; a comparison holds at most " + MAX_SCHEDULES + ".");
        }
        if (ids.isEmpty() && Previews.isAsked(request)) {
            throw new BadInputException("Tick at least one schedule.");
        }
        return ids.isEmpty()
                ? Algorithm.applicable(instance).stream().map(Algorithm::id).toList()
                : List.copyOf(ids);
    }
}
