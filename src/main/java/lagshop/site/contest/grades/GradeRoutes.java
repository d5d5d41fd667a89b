package lagshop.site.contest.grades;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lagshop.format.ExportFormat;
import lagshop.format.SheetWriter;
import lagshop.model.BadInputException;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.Standings;
import lagshop.site.contest.standings.StandingsSheet;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import org.jspecify.annotations.Nullable;

/** Downloads of the grades. */
public final class GradeRoutes {
    private final Participants participants;
    private final CurrentStandings standings;

    public GradeRoutes(Participants participants, CurrentStandings standings) {
        this.participants = participants;
        this.standings = standings;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/grades.{format}", Access.SIGNED_IN, this::grades);
        routes.get("/api/v1/contests/{contest}/grades.{format}", Access.SIGNED_IN, this::grades);
    }

    private void grades(Request request) {
        Participant participant = participants.teacher(request);
        ExportFormat format = ExportFormat.of(request.path("format"));
        if (format != ExportFormat.CSV && format != ExportFormat.XLSX) {
            throw new BadInputException("Grades come as csv or xlsx.");
        }
        if (!request.query("for").isEmpty()) {
            forGradebook(request, standings.of(participant), format);
            return;
        }
        List<List<@Nullable Object>> sheet = StandingsSheet.grades(standings.of(participant));
        request.reply()
                .download(
                        participant.contest().title() + "-grades." + format.extension(),
                        format.mediaType(),
                        format == ExportFormat.CSV ? SheetWriter.csv(sheet) : SheetWriter.xlsx("Grades", sheet));
    }

    private static void forGradebook(Request request, Standings current, ExportFormat format) {
        Gradebook gradebook = Gradebook.named(request.query("for"));
        Contest contest = current.contest();
        if (format != ExportFormat.CSV) {
            throw new BadInputException("A gradebook's file comes as csv.");
        }
        List<Member> students = contest.students();
        int leftOut = gradebook.leftOut(students).size();
        if (leftOut > 0 && leftOut == students.size()) {
            throw Refusal.conflict(
                    "No student has an id that this gradebook knows. Import its class list on the Roster tab first.");
        }
        Map<Long, BigDecimal> percents = new HashMap<>();
        current.students()
                .forEach(ranked -> percents.put(
                        requireNonNull(ranked.row().member()).accountId(),
                        current.percent(ranked.row().total())));
        request.context().header("Lagshop-Students-Left-Out", Integer.toString(leftOut));
        request.reply()
                .download(
                        contest.title() + "-" + gradebook.name().toLowerCase(Locale.ROOT) + ".csv",
                        format.mediaType(),
                        SheetWriter.csv(gradebook.sheet(
                                contest.title(),
                                students,
                                student -> requireNonNull(percents.get(student.accountId())))));
    }
}
