package lagshop.site.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.program.Source;
import lagshop.site.admin.AuditStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.ProgramScoring;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.programs.ResultStore;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.contest.programs.TestResult;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Templates;
import lagshop.site.http.Upload;
import lagshop.site.http.limit.Limit;
import lagshop.site.live.LiveStreams;
import lagshop.site.submission.Boards;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** A handed-in program, for its author and the contest's teachers: its page, its progress, its source, and the API. */
public record ProgramRoutes(
        Database database,
        Boards boards,
        Participants participants,
        Intake intake,
        RunQueue queue,
        LiveStreams streams) {
    /** What only teachers see of one test. */
    public record Inside(
            String test, @Nullable BigDecimal makespan, BigDecimal reference, ResultStore.Details details) {}

    /** The last two are empty for a student. */
    public record View(
            Participant participant,
            ProgramReceipt receipt,
            String author,
            String source,
            String compiler,
            List<Inside> insides,
            List<Run> faulty) {}

    private record Opened(Participant participant, Program program) {}

    public void register(Routes routes) {
        routes.get("/programs/{program}", Access.SIGNED_IN, this::page);
        routes.get("/programs/{program}/events", Access.SIGNED_IN, this::watch);
        routes.get("/programs/{program}/source", Access.SIGNED_IN, this::download);
        routes.post("/programs/{program}/choice", Access.SIGNED_IN, this::choose);
        routes.post("/api/v1/contests/{contest}/programs", Access.SIGNED_IN, this::handIn);
        routes.get(
                "/api/v1/programs/{program}",
                Access.SIGNED_IN,
                request -> request.reply().json(json(request, request.path("program"))));
    }

    private Opened open(Request request, String id) {
        return database.read(handle -> ProgramStore.find(handle, id))
                .flatMap(program -> participants
                        .find(request, program.contestId())
                        .filter(participant ->
                                participant.teaches() || participant.user().id() == program.accountId())
                        .map(participant -> new Opened(participant, program)))
                .orElseThrow(() -> Refusal.notFound("program"));
    }

    private Scoring scoring(Participant participant) {
        return participant.scoring(boards.of(participant.contest().board()));
    }

    private ProgramReceipt receipt(Opened opened) {
        return ProgramReceipt.of(
                        opened.participant().contest(),
                        scoring(opened.participant()).programs(),
                        queue,
                        List.of(opened.program()))
                .get(0);
    }

    private String compilerMessages(Opened opened) {
        return opened.participant()
                .contest()
                .requirePrograms()
                .newest(opened.program(), Run.Purpose.PROVISIONAL, Run::finished)
                .flatMap(run -> database.read(handle -> ResultStore.details(handle, run, ResultStore.COMPILER)))
                .map(ResultStore.Details::output)
                .orElse("");
    }

    private void page(Request request) {
        Opened opened = open(request, request.path("program"));
        Participant participant = opened.participant();
        Program program = opened.program();
        Member author = participant.contest().members().get(program.accountId());
        request.reply()
                .page(
                        "program/program",
                        new View(
                                participant,
                                receipt(opened),
                                author == null ? "" : author.name(),
                                database.read(handle -> ProgramStore.source(handle, program))
                                        .map(Source::text)
                                        .orElse(""),
                                compilerMessages(opened),
                                participant.teaches() ? insides(opened) : List.of(),
                                participant.contest().requirePrograms().runs(program).stream()
                                        .filter(run -> participant.teaches() && run.faults() > 0)
                                        .toList()));
    }

    private List<Inside> insides(Opened opened) {
        Programs programs = opened.participant().contest().requirePrograms();
        Scoring scoring = scoring(opened.participant());
        List<Inside> insides = new ArrayList<>();
        Stream.of(
                        scoring.programs().provisional(opened.program()),
                        scoring.programs().finalRun(opened.program()))
                .flatMap(Optional::stream)
                .map(ProgramScoring.Counted::run)
                .forEach(run -> ProgramReceipt.eachTest(
                        programs,
                        run.purpose(),
                        (name, id) -> database.read(handle -> ResultStore.details(handle, run, id))
                                .ifPresent(details -> insides.add(new Inside(
                                        (run.purpose() == Run.Purpose.FINAL ? "Final " : "") + name,
                                        programs.result(run, id)
                                                .map(TestResult::makespan)
                                                .orElse(null),
                                        scoring.reference(id).value(),
                                        details)))));
        return insides;
    }

    private void watch(Request request) {
        Opened opened = open(request, request.path("program"));
        List<Run> runs = opened.participant().contest().requirePrograms().runs(opened.program());
        Run run = runs.get(runs.size() - 1);
        streams.serve(request, "run " + run.id(), () -> {
            Optional<RunQueue.Progress> progress = queue.find(run)
                    .or(() -> database.read(handle -> RunStore.find(handle, run.id()))
                            .map(queue::progress));
            return progress.map(known -> Templates.render(
                            "program/progress",
                            Map.of("progress", known, "tests", run.tests().size())))
                    .orElse("<p data-settled>Finished.</p>");
        });
    }

    private void download(Request request) {
        Program program = open(request, request.path("program")).program();
        Source source = database.read(handle -> ProgramStore.source(handle, program))
                .orElseThrow(() -> Refusal.notFound("source"));
        request.reply()
                .download(
                        source.name(),
                        "text/plain; charset=utf-8",
                        source.text().getBytes(UTF_8));
    }

    private void choose(Request request) {
        Opened opened = open(request, request.path("program"));
        Participant participant = opened.participant();
        Contest contest = participant.contest();
        if (participant.isStudentView() || !scoring(participant).programs().counts(opened.program())) {
            throw Refusal.conflict(
                    "Only a student's program that came in time can be chosen, and not from the student view.");
        }
        if (!participant.teaches() && !request.now().isBefore(contest.end(participant.member()))) {
            throw Refusal.conflict("The contest has closed, so your choice stands.");
        }
        boolean chosen = request.field("chosen").equals("true");
        intake.contests().change(contest.id(), handle -> {
            ProgramStore.choose(handle, opened.program(), chosen);
            if (participant.teaches()) {
                AuditStore.add(
                        handle,
                        request.user(),
                        request.now(),
                        (chosen ? "Chose" : "Withdrew the choice of") + " program "
                                + opened.program().id() + " in " + contest.title() + " (" + contest.id() + ")");
            }
        });
        request.reply()
                .notice(chosen ? "This program will make the final run." : "The best program will make the final run.")
                .redirect(opened.program().path());
    }

    private void handIn(Request request) {
        Participant participant = participants.of(request);
        participant.contest().requirePrograms();
        request.countAgainst(Limit.SUBMISSION);
        Upload upload = request.upload();
        String name = request.query("name").isEmpty()
                ? upload.fileName()
                : Texts.shortened(request.query("name").replaceFirst("(?s).*[/\\\\]", ""), 120);
        if (name.isEmpty()) {
            throw new BadInputException("Name the program, as in ?name=solver.py: the ending gives its language.");
        }
        Program program = intake.handIn(participant, Source.of(name, upload.bytes()));
        request.reply().status(201).json(json(request, program.id()));
    }

    private Map<String, @Nullable Object> json(Request request, String id) {
        Opened opened = open(request, id);
        ProgramReceipt receipt = receipt(opened);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("id", id);
        fields.putAll(json(receipt.provisional()));
        fields.put("compiler", compilerMessages(opened));
        fields.put("name", receipt.program().name());
        fields.put("url", request.baseUrl() + receipt.program().path());
        fields.put("receivedAt", receipt.program().receivedAt().toString());
        fields.put("late", receipt.late());
        fields.put("counts", receipt.counts());
        fields.put("penalty", receipt.penalty());
        fields.put("chosen", receipt.inFinal());
        fields.put("final", receipt.last() == null ? null : json(receipt.last()));
        return fields;
    }

    private static Map<String, @Nullable Object> json(ProgramReceipt.Round round) {
        record Test(String outcome, BigDecimal score) {}
        RunQueue.Progress progress = round.progress();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("state", round.state());
        fields.put("place", progress == null || progress.place() == 0 ? null : progress.place());
        fields.put("score", round.score());
        fields.put(
                "tests",
                round.lines().stream()
                        .map(line -> new Test(line.outcome().id(), line.score()))
                        .toList());
        return fields;
    }
}
