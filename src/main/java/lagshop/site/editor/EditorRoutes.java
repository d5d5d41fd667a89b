package lagshop.site.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lagshop.format.InstanceReader;
import lagshop.format.ReadOptions;
import lagshop.format.Reading;
import lagshop.format.UnsureException;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.internal.Counts;
import lagshop.site.catalog.Catalog;
import lagshop.site.http.Access;
import lagshop.site.http.Reply;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Templates;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.play.Previews;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** The grid of jobs. Saving stores a new instance, since a link always means the same jobs. */
public final class EditorRoutes {
    /**
     * The editor's page.
     *
     * @param original the instance being edited; null for a new one, and once a form has been sent
     */
    public record View(
            @Nullable StoredInstance original,
            String title,
            JobGrid grid,
            @Nullable InstancePreview preview) {}

    /** A pasted table as the file reader understood it; no rows if it was refused. */
    record Pasted(List<List<String>> rows, List<String> notes) {}

    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final Catalog catalog;

    public EditorRoutes(InstanceStore instances, InstanceLoader loader, Catalog catalog) {
        this.instances = instances;
        this.loader = loader;
        this.catalog = catalog;
    }

    public void register(Routes routes) {
        routes.get(
                "/new",
                Access.ANYONE,
                request -> request.reply().page("editor/edit", new View(null, "", JobGrid.blank(), null)));
        routes.get("/i/{id}/edit", Access.ANYONE, this::edit);
        routes.post("/new", Access.ANYONE, this::save);
        routes.post("/new/preview", Access.ANYONE, Previews.lenient(this::preview));
        routes.post("/new/read", Access.ANYONE, this::read);
    }

    private void edit(Request request) {
        StoredInstance stored = instances.linked(request.path("id"));
        if (stored.jobCount() > JobGrid.MAX_ROWS) {
            request.reply().page("editor/too-large", stored);
            return;
        }
        Instance instance = loader.jobs(stored);
        request.reply()
                .page(
                        "editor/edit",
                        new View(
                                stored,
                                Texts.shortened(stored.title(), 90) + " (edited)",
                                JobGrid.of(instance),
                                InstancePreview.of(instance)));
    }

    private void save(Request request) {
        JobGrid grid = JobGrid.of(request);
        String title = request.field("title");
        Reply reply = request.reply().standingFor("/new");
        reply.orShowAgain(
                () -> reply.redirect(
                        catalog.add(request, grid.instance(title), "").path()),
                () -> reply.page("editor/edit", new View(null, title, grid, null)));
    }

    private void preview(Request request) {
        request.reply()
                .html(Templates.render(
                        "editor/preview",
                        Map.of("preview", InstancePreview.of(JobGrid.of(request).instance("")))));
    }

    private void read(Request request) {
        request.countAgainst(Limit.CHECK);
        try {
            Reading<List<Instance>> reading =
                    InstanceReader.read(request.upload().bytes(), "", ReadOptions.site());
            Instance instance = reading.value().get(0);
            if (reading.value().size() > 1 || instance.size() > JobGrid.MAX_ROWS) {
                throw new BadInputException("The grid holds one instance of at most "
                        + Counts.count(JobGrid.MAX_ROWS, "job") + ". Paste this on the home page instead.");
            }
            List<String> notes = new ArrayList<>(
                    List.of("The pasted table replaced the grid: " + Counts.count(instance.size(), "job") + "."));
            notes.addAll(reading.notes());
            request.reply().json(new Pasted(JobGrid.of(instance).rows(), notes));
        } catch (UnsureException doubt) {
            request.reply()
                    .json(new Pasted(
                            List.of(),
                            List.of(
                                    doubt.question().reason(),
                                    "Paste it on the home page, which will ask what you mean.")));
        } catch (BadInputException refusal) {
            request.reply().json(new Pasted(List.of(), List.of(String.valueOf(refusal.getMessage()))));
        }
    }
}
