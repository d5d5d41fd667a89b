package lagshop.site.contest.teaching;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lagshop.db.Database;
import lagshop.format.Reading;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.site.catalog.Catalog;
import lagshop.site.catalog.Recipes;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.ExerciseStore;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.PreparedInstance;
import lagshop.site.contest.SecretDraws;
import lagshop.site.contest.scale.Scale;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;

/** A contest's instances: generated, uploaded or from the library, each with a weight. */
public final class ExerciseRoutes {
    /** The labels in {@code exposed} are those of instances whose jobs also have a public link. */
    public record View(
            Participant participant, List<StoredInstance> library, Set<String> exposed, List<NoWork> noWork) {}

    private final Database database;
    private final InstanceStore instances;
    private final Participants participants;
    private final Exercises exercises;
    private final TeacherActions actions;
    private final NoWorkTable noWork;

    public ExerciseRoutes(
            Database database,
            InstanceStore instances,
            Participants participants,
            Exercises exercises,
            TeacherActions actions,
            NoWorkTable noWork) {
        this.database = database;
        this.instances = instances;
        this.participants = participants;
        this.exercises = exercises;
        this.actions = actions;
        this.noWork = noWork;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/instances", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/instances/generate", Access.SIGNED_IN, actions.form(this::generate, this::page));
        routes.post("/c/{contest}/instances/upload", Access.SIGNED_IN, actions.form(this::upload, this::page));
        routes.post("/c/{contest}/instances/public", Access.SIGNED_IN, actions.form(this::addPublic, this::page));
        routes.post("/c/{contest}/i/{instance}/weight", Access.SIGNED_IN, actions.form(this::setWeight, this::page));
        routes.post("/c/{contest}/i/{instance}/redraw", Access.SIGNED_IN, actions.form(this::redraw, this::page));
        routes.post("/c/{contest}/i/{instance}/remove", Access.SIGNED_IN, actions.form(this::remove, this::page));
    }

    private void page(Request request) {
        Participant participant = participants.teacher(request);
        participant.contest().requireSchedules();
        Set<String> exposed = database.read(handle -> participant.exercises().stream()
                .filter(exercise -> !exercise.personal() && instances.hasPublicShape(handle, exercise.shared()))
                .map(Exercise::label)
                .collect(Collectors.toSet()));
        request.reply()
                .page(
                        "teaching/instances",
                        new View(participant, instances.listed(), exposed, noWork.of(participant.contest())));
    }

    private void generate(Request request, Contest contest) {
        Recipe recipe = Recipes.of(request, Secrets.seed());
        Scale scale = contest.settings().scale();
        boolean personal = !request.field("personal").isEmpty();
        if (personal && recipe.jobs() > Exercises.MAX_PERSONAL_JOBS) {
            throw new BadInputException(
                    "Personal instances have at most " + Counts.count(Exercises.MAX_PERSONAL_JOBS, "job") + ".");
        }
        if (!personal && !request.field("seed").isBlank()) {
            request.reply()
                    .notice(
                            "A student who guesses the seed can generate this instance before the opening. Leave the seed empty for a secret one.");
        }
        add(
                request,
                contest,
                List.of(
                        request.field("seed").isBlank() || personal
                                ? SecretDraws.of(recipe, scale)
                                : PreparedInstance.generated(recipe, scale)),
                personal);
    }

    private void upload(Request request, Contest contest) {
        Reading<List<NewInstance>> reading = Catalog.read(request, request.upload());
        Exercises.requireRoomFor(contest.exercises().size() + reading.value().size());
        request.reply().notices(reading.notes());
        add(
                request,
                contest,
                reading.value().stream()
                        .map(fresh ->
                                PreparedInstance.owned(fresh, contest.settings().scale()))
                        .toList(),
                false);
    }

    private void addPublic(Request request, Contest contest) {
        add(
                request,
                contest,
                List.of(exercises.linked(
                        request.field("instance"), contest.settings().scale())),
                false);
    }

    private void add(Request request, Contest contest, List<PreparedInstance> prepared, boolean personal) {
        List<String> warnings = new ArrayList<>();
        actions.act(
                request,
                contest,
                "Added " + Counts.count(prepared.size(), "instance"),
                handle -> prepared.forEach(one -> exercises
                        .add(handle, contest.id(), one, BigDecimal.ONE, personal)
                        .ifPresent(warnings::add)));
        actions.drawMissing(contest);
        request.reply().notices(warnings).redirect(contest.path() + "/instances");
    }

    private static Exercise exercise(Request request, Contest contest) {
        return contest.exercise(request.path("instance"))
                .orElseThrow(() -> Refusal.notFound("instance of this contest"));
    }

    private void redraw(Request request, Contest contest) {
        Exercise exercise = exercise(request, contest);
        if (exercise.recipe() == null) {
            throw Refusal.conflict("Instance " + exercise.label()
                    + " was not generated, so there is no other draw. Remove it, and add another.");
        }
        PreparedInstance drawn =
                SecretDraws.of(exercise.recipe(), contest.settings().scale());
        actions.act(
                request,
                contest,
                "Drew instance " + exercise.label() + " anew",
                handle -> exercises.replace(handle, contest.id(), exercise, drawn));
        actions.drawMissing(contest);
        request.reply().redirect(contest.path() + "/instances");
    }

    private void setWeight(Request request, Contest contest) {
        String label = exercise(request, contest).label();
        BigDecimal weight = Texts.decimal("The weight", request.field("weight"), 0, 9999);
        actions.act(
                request,
                contest,
                "Gave instance " + label + " the weight " + Times.text(weight),
                handle -> ExerciseStore.setWeight(handle, contest.id(), label, weight));
        request.reply().redirect(contest.path() + "/instances");
    }

    private void remove(Request request, Contest contest) {
        String label = exercise(request, contest).label();
        actions.act(
                request, contest, "Removed instance " + label, handle -> exercises.remove(handle, contest.id(), label));
        request.reply().redirect(contest.path() + "/instances");
    }
}
