package lagshop.site.contest.grades;

import java.util.List;
import lagshop.format.ExportFormat;
import lagshop.format.SheetWriter;
import lagshop.model.BadInputException;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.StandingsSheet;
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
        List<List<@Nullable Object>> sheet = StandingsSheet.grades(standings.of(participant));
        request.reply()
                .download(
                        participant.contest().title() + "-grades." + format.extension(),
                        format.mediaType(),
                        format == ExportFormat.CSV ? SheetWriter.csv(sheet) : SheetWriter.xlsx("Grades", sheet));
    }
}
