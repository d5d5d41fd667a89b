package lagshop.site.contest.teaching;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.admin.AuditStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.ContestStore;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.HiddenTests;
import lagshop.site.contest.Participants;
import lagshop.site.contest.PreparedInstance;
import lagshop.site.contest.programs.ProgramRules;
import lagshop.site.contest.programs.Runners;
import lagshop.site.http.Access;
import lagshop.site.http.JsonBody;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Texts;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Making a contest: from the form, through the API, or as a copy for the next term. */
public final class CreationRoutes {
    private static final int WEEKS_IN_A_TERM = 26;

    public record View(ContestSettings settings, Runners runners) {}

    private record Planned(PreparedInstance prepared, BigDecimal weight, boolean personal) {}

    private record Created(String id, String joinCode, String url, List<String> warnings) {}

    private final Database database;
    private final Contests contests;
    private final Participants participants;
    private final Exercises exercises;
    private final HiddenTests tests;

    public CreationRoutes(
            Database database, Contests contests, Participants participants, Exercises exercises, HiddenTests tests) {
        this.tests = tests;
        this.database = database;
        this.contests = contests;
        this.participants = participants;
        this.exercises = exercises;
    }

    public void register(Routes routes) {
        routes.get("/contests/new", Access.TEACHER, this::page);
        routes.post("/contests", Access.TEACHER, Routes.form(this::fromForm, this::page));
        routes.post("/api/v1/contests", Access.TEACHER, this::fromJson);
        routes.post("/c/{contest}/copy", Access.TEACHER, this::copy);
    }

    private void page(Request request) {
        request.reply().page("teaching/new", blank(request.now()));
    }

    public View blank(Instant now) {
        return new View(SettingsInput.suggestion(now), database.read(Runners::read));
    }

    private static BiConsumer<Handle, String> taughtBy(Stream<User> teachers) {
        List<Long> ids = teachers.map(User::id).distinct().toList();
        return (handle, id) -> ids.forEach(teacher -> ContestStore.addTeacher(handle, id, teacher));
    }

    private Created create(
            Request request,
            ContestSettings settings,
            BiConsumer<Handle, String> staffing,
            List<Planned> plan,
            @Nullable ProgramPlan programs) {
        List<String> warnings = new ArrayList<>();
        Contest contest = contests.get(database.write(handle -> {
            String id = ContestStore.insert(handle, settings);
            staffing.accept(handle, id);
            plan.forEach(planned -> exercises
                    .add(handle, id, planned.prepared(), planned.weight(), planned.personal())
                    .ifPresent(warnings::add));
            if (programs != null) {
                programs.store(handle, id, tests);
                if (!Runners.read(handle).online()) {
                    warnings.add(
                            "No runner is connected, so programs will wait. Ask the site's operator for serve --run-programs, or a runner.");
                }
            }
            AuditStore.add(
                    handle,
                    request.user(),
                    request.now(),
                    "Made the contest " + settings.title() + " (" + id + "): "
                            + String.join("; ", SettingsChanges.grading(settings)));
            return id;
        }));
        return new Created(contest.id(), contest.joinCode(), request.baseUrl() + contest.path(), warnings);
    }

    private void fromForm(Request request) {
        fromForm(request, taughtBy(Stream.of(request.user())));
    }

    /** {@code staffing} gives the new contest its teachers, inside the write that makes it. */
    public void fromForm(Request request, BiConsumer<Handle, String> staffing) {
        boolean programs = request.field("kind").equals("programs");
        Created created = create(
                request,
                SettingsInput.fromForm(request, SettingsInput.suggestion(request.now())),
                staffing,
                List.of(),
                programs ? new ProgramPlan(ProgramRules.DEFAULT, List.of()) : null);
        request.reply()
                .notice("The contest is made. Now give it its " + (programs ? "tests." : "instances."))
                .redirect("/c/" + created.id() + (programs ? "/tests" : "/instances"));
    }

    private void fromJson(Request request) {
        JsonBody body = request.json();
        ContestSettings settings = SettingsInput.fromJson(body);
        if (body.has("programs")
                && body.has("instances")
                && !body.texts("instances").isEmpty()) {
            throw new BadInputException(
                    "Give either \"instances\" or \"programs\": a contest takes schedules or programs.");
        }
        ProgramPlan programs =
                body.has("programs") ? ProgramPlan.fromJson(body.object("programs"), settings.scale()) : null;
        List<String> ids = programs == null ? body.texts("instances") : List.of();
        Exercises.requireRoomFor(ids.size());
        List<Planned> plan = ids.stream()
                .map(id -> new Planned(exercises.linked(id, settings.scale()), BigDecimal.ONE, false))
                .toList();
        request.reply()
                .status(201)
                .json(create(request, settings, taughtBy(Stream.of(request.user())), plan, programs));
    }

    /** The teachers whom a course gave the original stay with that course. */
    private void copy(Request request) {
        Contest original = participants.teacher(request).contest();
        copy(
                request,
                original,
                taughtBy(Stream.concat(
                        Stream.of(request.user()),
                        original.teachers().stream().filter(teacher -> !original.isCourseTeacher(teacher)))));
    }

    /** Half a year on, or as many half years as put the opening in the future, so that nothing opens by accident. */
    public void copy(Request request, Contest original, BiConsumer<Handle, String> staffing) {
        long terms = 1
                + Math.max(
                                0,
                                Duration.between(original.settings().opensAt(), request.now())
                                                .toDays()
                                        + 1)
                        / (7 * WEEKS_IN_A_TERM);
        ContestSettings settings = original.settings()
                .weeksLater(terms * WEEKS_IN_A_TERM, Texts.shortened("Copy of " + original.title(), 100));
        List<Planned> plan = original.exercises().stream()
                .map(exercise -> new Planned(
                        exercises.again(exercise, settings.scale()), exercise.weight(), exercise.personal()))
                .toList();
        Created created = create(request, settings, staffing, plan, ProgramPlan.copyOf(original, tests));
        request.reply()
                .notice(
                        "This is the copy, with no students and with new seeds for its generated instances. Check its title and dates.")
                .notices(created.warnings())
                .redirect("/c/" + created.id() + "/settings");
    }
}
