package lagshop.site.experiment;

import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Reply;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.queue.Task;
import org.jspecify.annotations.Nullable;

/** The experiment's form, its progress, its plot and its files. The query holds the design, so the address is its link. */
public final class ExperimentRoutes {
    /**
     * The experiments' page.
     *
     * @param task the newest run of this design, if there was one
     */
    public record View(
            Design design, @Nullable Task task, @Nullable Findings findings) {
        public int percentDone() {
            return task == null || task.progress().isEmpty() ? 0 : Integer.parseInt(task.progress());
        }
    }

    private final Experiments experiments;

    public ExperimentRoutes(Experiments experiments) {
        this.experiments = experiments;
    }

    public void register(Routes routes) {
        routes.get("/experiments", Access.ANYONE, this::page);
        routes.post("/experiments", Access.ANYONE, this::start);
        routes.get(
                "/experiments/trials.csv",
                Access.ANYONE,
                request -> request.reply()
                        .download(
                                "experiment.csv",
                                "text/csv; charset=utf-8",
                                finished(request).csv()));
        routes.get(
                "/experiments/plot.svg",
                Access.ANYONE,
                request -> request.reply().svg(finished(request).plot().file()));
    }

    private void page(Request request) {
        Design design = request.query("family").isEmpty() ? Design.FIRST_SHOWN : Design.of(request);
        // The task is read first: one that has ended has stored its findings before.
        Task task = experiments.task(design).orElse(null);
        request.reply()
                .page(
                        "experiment/page",
                        new View(design, task, experiments.findings(design).orElse(null)));
    }

    private void start(Request request) {
        Reply reply = request.reply().standingFor("/experiments");
        reply.orShowAgain(
                () -> {
                    Design design = Design.of(request);
                    experiments.start(request, design);
                    reply.redirect("/experiments?" + design.query());
                },
                () -> reply.page("experiment/page", new View(Design.FIRST_SHOWN, null, null)));
    }

    private Findings finished(Request request) {
        return experiments.findings(Design.of(request)).orElseThrow(() -> Refusal.notFound("finished experiment"));
    }
}
