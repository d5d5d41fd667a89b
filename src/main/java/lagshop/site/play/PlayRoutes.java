package lagshop.site.play;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.bound.WindowBound;
import lagshop.bound.Witness;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.InstanceLoader;
import lagshop.solve.Algorithm;

/** An instance's pages for building a schedule, stepping through an algorithm and seeing why a bound holds. */
public final class PlayRoutes {
    public record BuildView(StoredInstance stored, Builder builder) {}

    /** The reason why an algorithm has no steps to show. */
    public record NoSteps(StoredInstance stored, Algorithm algorithm, String objection) {}

    /** The algorithms that can be stepped through. */
    public static final List<Algorithm> STEPPED = List.of(Algorithm.SPECIAL, Algorithm.LONGEST_DELAY, Algorithm.BLOCK);

    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final Schedules schedules;

    public PlayRoutes(InstanceStore instances, InstanceLoader loader, Schedules schedules) {
        this.instances = instances;
        this.loader = loader;
        this.schedules = schedules;
    }

    public void register(Routes routes) {
        routes.get("/i/{id}/build", Access.ANYONE, this::build);
        routes.get("/i/{id}/steps", Access.ANYONE, Previews.lenient(this::steps));
        routes.get("/i/{id}/bound", Access.ANYONE, Previews.lenient(this::bound));
    }

    private StoredInstance instance(Request request) {
        StoredInstance stored = instances.linked(request.path("id"));
        Previews.countIfLarge(request, stored.jobCount());
        return stored;
    }

    /** With {@code from}, goes on to the link of a draft, which the browser can undo like any other move. */
    private void build(Request request) {
        StoredInstance stored = instance(request);
        if (request.query("from").isEmpty() || stored.jobCount() > Builder.MAX_JOBS) {
            request.reply().page("play/build", new BuildView(stored, schedules.builder(request, stored)));
            return;
        }
        Orders orders = schedules
                .named(request, stored, request.query("from"))
                .schedule()
                .get()
                .orders();
        request.reply().redirect(stored.path() + "/build" + draft(orders));
    }

    /** The end of a draft's link, as draft.js reads it. */
    static String draft(Orders orders) {
        return "#draft=" + spelling(orders.first()) + "-" + spelling(orders.second());
    }

    private static String spelling(int[] order) {
        return Arrays.stream(order).mapToObj(job -> Integer.toString(job + 1)).collect(joining("."));
    }

    private void steps(Request request) {
        StoredInstance stored = instance(request);
        Instance instance = loader.jobs(stored);
        Algorithm algorithm = request.query("algorithm").isEmpty()
                ? firstStepped(instance)
                : Algorithm.named(request.query("algorithm"));
        Optional<String> objection = STEPPED.contains(algorithm)
                ? algorithm.objection(instance)
                : Optional.of(algorithm.title() + " has no steps to show.");
        boolean part = Previews.isAsked(request);
        if (objection.isPresent()) {
            request.reply().page("play/no-steps", new NoSteps(stored, algorithm, objection.get()));
        } else if (algorithm == Algorithm.BLOCK) {
            request.reply()
                    .page(
                            part ? "play/target" : "play/block",
                            new BlockSteps(stored, instance, Previews.time(request, "target")));
        } else if (algorithm == Algorithm.LONGEST_DELAY) {
            request.reply().page("play/longest-delay", new LongestDelaySteps(stored, instance));
        } else {
            int k = Previews.number(request, "k", instance.size(), 0);
            request.reply().page(part ? "play/shift" : "play/steps", new Steps(stored, instance, k));
        }
    }

    public static Algorithm firstStepped(Instance instance) {
        return instance.hasFixedTimes() ? Algorithm.SPECIAL : Algorithm.BLOCK;
    }

    private void bound(Request request) {
        StoredInstance stored = instance(request);
        Instance instance = loader.jobs(stored);
        Bounds bounds = loader.bounds(stored);
        Witness witness = request.query("kind").isEmpty() && instance.hasFixedTimes()
                ? window(request, instance)
                : stored(bounds, request.query("kind")).witness();
        int job = Previews.number(request, "job", instance.size(), BoundView.typicalJob(instance) + 1) - 1;
        request.reply().page("play/bound", new BoundView(stored, instance, bounds, Bound.of(instance, witness), job));
    }

    private static WindowBound window(Request request, Instance instance) {
        WindowBound best = WindowBound.best(instance);
        return new WindowBound(
                Previews.number(request, "s", instance.size(), best.s()),
                Previews.number(request, "e", instance.size(), best.e()));
    }

    private static Bound stored(Bounds bounds, String kind) {
        return kind.isEmpty()
                ? bounds.best()
                : bounds.witnessed().stream()
                        .filter(bound -> bound.witness().kind().equals(kind))
                        .findFirst()
                        .orElseThrow(() -> Refusal.notFound("bound"));
    }
}
