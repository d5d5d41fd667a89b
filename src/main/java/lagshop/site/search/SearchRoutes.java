package lagshop.site.search;

import java.util.Map;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Templates;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.live.LiveStreams;
import lagshop.site.queue.TaskStore;

/** Asking for a longer search, cancelling it, and watching it. */
public final class SearchRoutes {
    private final InstanceStore instances;
    private final TaskStore tasks;
    private final Searches searches;
    private final LiveStreams streams;

    public SearchRoutes(InstanceStore instances, TaskStore tasks, Searches searches, LiveStreams streams) {
        this.instances = instances;
        this.tasks = tasks;
        this.searches = searches;
        this.streams = streams;
    }

    public void register(Routes routes) {
        routes.post("/i/{id}/search", Access.ANYONE, this::start);
        routes.post("/i/{id}/search/cancel", Access.ANYONE, this::cancel);
        routes.get("/i/{id}/search/events", Access.ANYONE, this::watch);
    }

    private void start(Request request) {
        RecordView view = searches.view(request.path("id"));
        if (view.closed()) {
            request.reply()
                    .notice("The best-known schedule is proven optimal, so there is nothing left to search for.");
        } else if (!view.searching()) {
            request.countAgainst(Limit.SEARCH);
            searches.queueLonger(view.instance(), request.sender());
        }
        request.reply().redirect(view.instance().path() + "#record");
    }

    private void cancel(Request request) {
        StoredInstance instance = instances.linked(request.path("id"));
        searches.active(instance).ifPresent(task -> {
            if (!task.mayBeCancelledBy(request.sender(), request.viewer())) {
                throw Refusal.forbidden("Only whoever started a search can cancel it.");
            }
            tasks.cancel(task);
        });
        request.reply().redirect(instance.path() + "#record");
    }

    private void watch(Request request) {
        String id = instances.linked(request.path("id")).id();
        streams.serve(
                request, "search " + id, () -> Templates.render("search/record", Map.of("view", searches.view(id))));
    }
}
