package lagshop.site.program;

import java.math.BigDecimal;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.db.Database;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.ResultStore;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.InstanceLoader;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** What became of a try. Its instance is no secret, so everything is shown. */
public record TryRoutes(Database database, InstanceStore instances, InstanceLoader loader, RunQueue queue) {
    /** The program's makespan beside an algorithm's, and their chart. */
    public record Comparison(
            BigDecimal makespan,
            Algorithm algorithm,
            BigDecimal algorithmMakespan,
            BigDecimal lowerBound,
            String chart) {}

    /** With neither progress nor a compiler's row nor a test, the runner failed. */
    public record View(
            Run run,
            RunQueue.@Nullable Progress progress,
            String title,
            ResultStore.@Nullable Details compiler,
            ResultStore.@Nullable Details test,
            @Nullable Comparison comparison) {}

    public void register(Routes routes) {
        routes.get("/tries/{try}", Access.SIGNED_IN, this::page);
    }

    private void page(Request request) {
        Run run = database.read(handle -> ProgramStore.find(handle, request.path("try"))
                        .filter(program -> program.contestId().isEmpty()
                                && program.accountId() == request.user().id())
                        .flatMap(
                                program -> RunStore.of(handle, program).stream().findFirst()))
                .orElseThrow(() -> Refusal.notFound("try"));
        if (!run.finished()) {
            request.reply().page("program/try", new View(run, queue.progress(run), "", null, null, null));
            return;
        }
        StoredInstance stored = instances.get(run.tests().get(0));
        ResultStore.Details test = database.read(handle -> ResultStore.details(handle, run, stored.id()))
                .orElse(null);
        Orders orders = test == null ? null : test.judgement().orders();
        request.reply()
                .page(
                        "program/try",
                        new View(
                                run,
                                null,
                                stored.title(),
                                database.read(handle -> ResultStore.details(handle, run, ResultStore.COMPILER))
                                        .orElse(null),
                                test,
                                orders == null ? null : compare(stored, orders)));
    }

    /** SPECIAL needs fixed times. Elsewhere the instance's default algorithm stands in. */
    private Comparison compare(StoredInstance stored, Orders orders) {
        Instance instance = loader.jobs(stored);
        Algorithm algorithm = Algorithm.defaultFor(instance);
        Schedule own = orders.schedule(instance);
        Schedule builtIn = algorithm.solve(instance).schedule(instance);
        return new Comparison(
                own.makespan(),
                algorithm,
                builtIn.makespan(),
                stored.lowerBound(),
                Gantt.of(Track.of("Your program", own), Track.of(algorithm.title(), builtIn))
                        .lowerBound(stored.lowerBound())
                        .inline());
    }
}
