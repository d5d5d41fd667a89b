package lagshop.site.contest.teaching;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import lagshop.db.Database;
import lagshop.format.ExportFormat;
import lagshop.format.SheetWriter;
import lagshop.model.Schedule;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participants;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.attachment.AttachmentStore;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.Standings;
import lagshop.site.export.Exports;
import lagshop.site.export.FileNames;
import lagshop.site.export.ZipBuilder;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.Limit;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Ranking;
import lagshop.site.submission.Submission;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** One ZIP with each student's graded schedules, notes and source files. */
public record GradedWorkRoutes(
        Database database,
        InstanceLoader loader,
        Boards boards,
        Participants participants,
        CurrentStandings standings) {
    public void register(Routes routes) {
        routes.get("/c/{contest}/work.zip", Access.SIGNED_IN, this::download);
        routes.get("/api/v1/contests/{contest}/work.zip", Access.SIGNED_IN, this::download);
    }

    private void download(Request request) {
        Standings current = standings.of(participants.teacher(request));
        request.countAgainst(Limit.EXPORT);
        Admission.forLargeWork();
        request.reply()
                .download(
                        current.contest().title() + "-work.zip",
                        ZipBuilder.MEDIA_TYPE,
                        ZipBuilder.onDisk(zip -> fill(zip, current)));
    }

    private void fill(ZipBuilder zip, Standings current) {
        Contest contest = current.contest();
        if (contest.programs() != null) {
            GradedPrograms.fill(
                    zip,
                    database,
                    contest,
                    new Scoring(contest, boards.of(contest.board()), Instant.MAX).programs(),
                    false);
            return;
        }
        List<List<@Nullable Object>> index = new ArrayList<>();
        index.add(Arrays.<@Nullable Object>asList(
                "identifier", "name", "instance", "folder", "received", "makespan", "penalty", "score"));
        for (Ranking.Ranked<Standings.Row> ranked : current.students()) {
            Member member = requireNonNull(ranked.row().member());
            String student = folder(member);
            for (int column = 0; column < current.contest().exercises().size(); column++) {
                Exercise exercise = current.contest().exercises().get(column);
                Scoring.Cell cell = ranked.row().cells().get(column);
                Submission graded = cell.best();
                String folder = student + "/" + exercise.label() + "/";
                index.add(Arrays.<@Nullable Object>asList(
                        member.identifier(),
                        member.name(),
                        exercise.label(),
                        graded == null ? null : folder,
                        graded == null ? null : graded.receivedAt().toString(),
                        cell.makespan(),
                        cell.penalty(),
                        cell.score()));
                if (graded != null) {
                    add(
                            zip,
                            folder,
                            exercise,
                            graded,
                            arrival -> current.contest().isLate(member, arrival));
                }
            }
        }
        zip.add("index.csv", SheetWriter.csv(index));
    }

    /** The account's number keeps namesakes apart. */
    static String folder(Member member) {
        return FileNames.safe(Texts.shortened(member.name(), 40) + " " + Texts.shortened(member.identifier(), 30)) + "-"
                + member.accountId();
    }

    private void add(ZipBuilder zip, String folder, Exercise exercise, Submission graded, Predicate<Instant> isLate) {
        Schedule schedule = loader.verdict(graded).schedule();
        zip.add(folder + "schedule.csv", Exports.of(schedule, ExportFormat.CSV));
        if (exercise.personal()) {
            zip.add(folder + "instance.csv", Exports.of(schedule.instance(), ExportFormat.CSV));
        }
        AttachmentStore.export(database, graded, zip, folder, isLate);
    }
}
