package lagshop.site.program;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.ProgramScoring;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.Runners;
import lagshop.site.contest.teaching.GradedPrograms;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.error.Refusal;
import lagshop.site.export.ZipBuilder;
import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.Limit;
import lagshop.site.submission.Boards;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** A contest's programs: a student's own, or for a teacher all, with re-runs and those that are nearly the same. */
public record ProgramListRoutes(
        Database database, Boards boards, TeacherActions actions, RunQueue queue, FinalRuns finalRuns) {
    public record View(
            Participant participant,
            Paging<ProgramReceipt> page,
            @Nullable Member student,
            long waiting,
            List<Run> faulty,
            Runners runners) {}

    public record SimilarView(Participant participant, List<Similarity.Pair> pairs) {}

    public void register(Routes routes) {
        routes.get("/c/{contest}/programs", Access.SIGNED_IN, this::page);
        routes.get("/c/{contest}/programs/similar", Access.SIGNED_IN, this::similar);
        routes.get("/c/{contest}/programs.zip", Access.SIGNED_IN, this::download);
        routes.post("/c/{contest}/programs/rerun", Access.SIGNED_IN, actions.form(this::runAgain, this::page));
    }

    private ProgramScoring scoring(Participant participant) {
        return participant.scoring(boards.of(participant.contest().board())).programs();
    }

    private void page(Request request) {
        Participant participant = actions.participants().of(request);
        Contest contest = participant.contest();
        Programs programs = contest.requirePrograms();
        Member student = participant.teaches() && !request.query("student").isEmpty()
                ? contest.members().get(Texts.number("The student", request.query("student"), 1, Long.MAX_VALUE))
                : null;
        long account = student == null ? participant.user().id() : student.accountId();
        List<Program> shown = (participant.teaches() && student == null
                        ? programs.all()
                        : programs.of(account).stream())
                .sorted(Comparator.comparingLong(Program::seq).reversed())
                .toList();
        Paging<Program> page = Paging.of(shown, request.pageNumber());
        request.reply()
                .page(
                        "program/list",
                        new View(
                                participant,
                                new Paging<>(
                                        ProgramReceipt.of(contest, scoring(participant), queue, page.rows()),
                                        page.number(),
                                        page.hasNext()),
                                student,
                                shown.stream().filter(programs::isWaiting).count(),
                                shown.stream()
                                        .flatMap(program -> programs.runs(program).stream())
                                        .filter(run -> participant.teaches() && run.faults() > 0)
                                        .toList(),
                                database.read(Runners::read)));
    }

    private void runAgain(Request request, Contest contest) {
        String id = request.field("program");
        Optional<Program> one = contest.requirePrograms()
                .all()
                .filter(program -> program.id().equals(id))
                .findFirst();
        if (one.isEmpty() && !id.isEmpty()) {
            throw Refusal.notFound("program");
        }
        actions.act(
                request,
                contest,
                id.isEmpty() ? "Queued all programs again" : "Queued program " + id + " again",
                handle -> finalRuns.runAgain(
                        handle, contest, program -> id.isEmpty() || program.id().equals(id)));
        request.reply().redirect(one.map(Program::path).orElse(contest.path() + "/programs"));
    }

    private void similar(Request request) {
        Participant participant = actions.participants().teacher(request);
        ProgramScoring scoring = scoring(participant);
        Admission.forLargeWork();
        Similarity similarity = new Similarity();
        for (Member member : participant.contest().students()) {
            scoring.chosen(member)
                    .ifPresent(program -> database.read(handle -> ProgramStore.source(handle, program))
                            .ifPresent(source -> similarity.add(program, source)));
        }
        request.reply().page("program/similar", new SimilarView(participant, similarity.pairs()));
    }

    private void download(Request request) {
        Participant participant = actions.participants().teacher(request);
        Contest contest = participant.contest();
        ProgramScoring scoring = scoring(participant);
        request.countAgainst(Limit.EXPORT);
        Admission.forLargeWork();
        request.reply()
                .download(
                        contest.title() + "-programs.zip",
                        ZipBuilder.MEDIA_TYPE,
                        ZipBuilder.onDisk(zip -> GradedPrograms.fill(zip, database, contest, scoring, true)));
    }
}
