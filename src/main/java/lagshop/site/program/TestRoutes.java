package lagshop.site.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.format.Reading;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.program.ProgramInput;
import lagshop.site.catalog.Catalog;
import lagshop.site.catalog.Recipes;
import lagshop.site.contest.Contest;
import lagshop.site.contest.HiddenTests;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.programs.ProgramRules;
import lagshop.site.contest.programs.ProgramRulesStore;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.Runners;
import lagshop.site.contest.programs.TestGroup;
import lagshop.site.contest.programs.TestGroupStore;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.error.Refusal;
import lagshop.site.export.ZipBuilder;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Upload;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.NewInstance;
import lagshop.site.search.Searches;
import lagshop.site.submission.Boards;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;

/** A program contest's hidden tests and limits, for its teachers. */
public record TestRoutes(
        Database database,
        Boards boards,
        Searches searches,
        HiddenTests tests,
        TeacherActions actions,
        FinalRuns finalRuns) {
    /**
     * A group with the mean scores of the ways that take no work.
     *
     * @param withoutRoom the tests on which the search has not beaten re-sorting
     */
    public record Line(TestGroup group, BigDecimal starter, BigDecimal resorted, long searching, long withoutRoom) {}

    public record View(Participant participant, List<Line> lines, Runners runners) {}

    public void register(Routes routes) {
        routes.get("/c/{contest}/tests", Access.SIGNED_IN, this::page);
        routes.get("/c/{contest}/tests.zip", Access.SIGNED_IN, this::download);
        routes.post("/c/{contest}/tests/limits", Access.SIGNED_IN, actions.form(this::setLimits, this::page));
        routes.post("/c/{contest}/tests/generate", Access.SIGNED_IN, actions.form(this::generate, this::page));
        routes.post("/c/{contest}/tests/upload", Access.SIGNED_IN, actions.form(this::upload, this::page));
        routes.post("/c/{contest}/tests/{group}/weight", Access.SIGNED_IN, actions.form(this::setWeight, this::page));
        routes.post("/c/{contest}/tests/{group}/remove", Access.SIGNED_IN, actions.form(this::remove, this::page));
    }

    private void page(Request request) {
        Participant participant = actions.participants().teacher(request);
        Contest contest = participant.contest();
        Set<String> searching = searches.pending(contest.board());
        Scoring scoring = participant.scoring(boards.of(contest.board()));
        List<Line> lines = contest.requirePrograms().groups().stream()
                .map(group -> line(group, scoring, searching))
                .toList();
        request.reply().page("program/tests", new View(participant, lines, database.read(Runners::read)));
    }

    private static Line line(TestGroup group, Scoring scoring, Set<String> searching) {
        Function<Function<Baselines, BigDecimal>, BigDecimal> mean =
                makespan -> Scoring.mean(group.provisional().stream()
                        .map(id -> scoring.score(id, makespan.apply(scoring.baselines(id))))
                        .toList());
        return new Line(
                group,
                mean.apply(Baselines::starter),
                mean.apply(Baselines::resorted),
                group.instanceIds().stream().filter(searching::contains).count(),
                Stream.concat(group.provisional().stream(), group.finals().stream())
                        .distinct()
                        .filter(id -> !searching.contains(id)
                                && scoring.baselines(id)
                                                .resorted()
                                                .compareTo(scoring.reference(id).value())
                                        <= 0)
                        .count());
    }

    private void setLimits(Request request, Contest contest) {
        ProgramRules before = contest.requirePrograms().rules();
        ProgramRules rules = ProgramRules.of(request.field("seconds"), request.field("perDay"));
        change(
                request,
                contest,
                "Set the limits to " + rules.limits().seconds() + " s a test and "
                        + Counts.count(rules.perDay(), "hand-in") + " a day",
                rules.cpuMillis() != before.cpuMillis(),
                handle -> ProgramRulesStore.put(handle, contest.id(), rules));
    }

    private void generate(Request request, Contest contest) {
        contest.requirePrograms();
        int count = (int) Texts.number("The number of tests", request.field("count"), 1, HiddenTests.MAX_TESTS);
        add(
                request,
                contest,
                HiddenTests.draw(
                        Recipes.of(request, Secrets.seed()),
                        count,
                        weight(request),
                        contest.settings().scale()));
    }

    private void upload(Request request, Contest contest) {
        contest.requirePrograms();
        List<NewInstance> finals =
                request.file("finals").map(file -> read(request, file)).orElse(List.of());
        add(request, contest, HiddenTests.uploaded(read(request, request.upload()), finals, weight(request)));
    }

    private static List<NewInstance> read(Request request, Upload upload) {
        Reading<List<NewInstance>> reading = Catalog.read(request, upload);
        request.reply().notices(reading.notes());
        return reading.value();
    }

    private static BigDecimal weight(Request request) {
        return request.field("weight").isBlank()
                ? BigDecimal.ONE
                : Texts.decimal("The weight", request.field("weight"), 0, 9999);
    }

    private void add(Request request, Contest contest, HiddenTests.Prepared group) {
        change(
                request,
                contest,
                "Added " + Counts.count(group.provisional().size(), "test"),
                true,
                handle -> tests.add(handle, contest.id(), group));
    }

    private void setWeight(Request request, Contest contest) {
        String label = contest.requirePrograms().group(request.path("group")).label();
        BigDecimal weight = weight(request);
        change(
                request,
                contest,
                "Gave the tests of group " + label + " the weight " + Times.text(weight),
                false,
                handle -> TestGroupStore.setWeight(handle, contest.id(), label, weight));
    }

    private void remove(Request request, Contest contest) {
        TestGroup group = contest.requirePrograms().group(request.path("group"));
        if (contest.students().stream()
                .anyMatch(member ->
                        !contest.requirePrograms().of(member.accountId()).isEmpty())) {
            throw Refusal.conflict("Students have handed in programs, so group " + group.label()
                    + " stays. Give it the weight 0 to leave it out of the scores.");
        }
        change(
                request,
                contest,
                "Removed the tests of group " + group.label(),
                false,
                handle -> tests.remove(handle, contest.id(), group));
    }

    /** After a change that alters what a run finds, all programs run again, so that all meet the same tests and limit. */
    private void change(
            Request request, Contest contest, String description, boolean outdatesRuns, Consumer<Handle> change) {
        actions.act(request, contest, description, handle -> {
            change.accept(handle);
            finalRuns.runAgain(handle, contest, program -> outdatesRuns);
        });
        if (outdatesRuns && !contest.requirePrograms().byAccount().isEmpty()) {
            request.reply().notice("All programs that were handed in run again.");
        }
        request.reply().redirect(contest.path() + "/tests");
    }

    private void download(Request request) {
        Contest contest = actions.participants().teacher(request).contest();
        request.countAgainst(Limit.EXPORT);
        Admission.forLargeWork();
        ZipBuilder zip = new ZipBuilder();
        for (Run.Purpose purpose : List.of(Run.Purpose.PROVISIONAL, Run.Purpose.FINAL)) {
            ProgramReceipt.eachTest(
                    contest.requirePrograms(),
                    purpose,
                    (name, id) -> zip.add(
                            purpose.name().toLowerCase(Locale.ROOT) + "/" + name + ".txt",
                            ProgramInput.of(tests.loader()
                                            .jobs(tests.instances().get(id)))
                                    .getBytes(UTF_8)));
        }
        request.reply().download(contest.title() + "-tests.zip", ZipBuilder.MEDIA_TYPE, zip.finish());
    }
}
