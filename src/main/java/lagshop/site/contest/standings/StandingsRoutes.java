package lagshop.site.contest.standings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.chart.Plot;
import lagshop.format.ExportFormat;
import lagshop.format.SheetWriter;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.standings.Standings.Audience;
import lagshop.site.contest.standings.Standings.Row;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Templates;
import lagshop.site.live.LiveStreams;
import lagshop.site.submission.Boards;
import lagshop.site.submission.Ranking.Ranked;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** The standings as a page, a projector view, a stream, JSON and spreadsheets. */
public final class StandingsRoutes {
    /** One page of the table. It is the same for a whole audience, so one rendering serves all its streams. */
    public record TablePage(Standings standings, Paging<Ranked<Row>> page, boolean teachers) {}

    public record View(
            Participant participant,
            TablePage table,
            @Nullable Ranked<Row> own) {}

    public record History(Participant participant, String plot) {}

    private record Cell(String label, @Nullable BigDecimal makespan, BigDecimal score, BigDecimal penalty) {}

    private record Entry(
            @Nullable Integer rank,
            String name,
            BigDecimal score,
            BigDecimal percent,
            boolean baseline,
            List<Cell> cells) {}

    private record Entries(boolean frozen, boolean provisional, List<Entry> entries) {}

    private final Boards boards;
    private final Participants participants;
    private final Contests contests;
    private final CurrentStandings standings;
    private final LiveStreams streams;

    public StandingsRoutes(
            Boards boards,
            Contests contests,
            Participants participants,
            CurrentStandings standings,
            LiveStreams streams) {
        this.boards = boards;
        this.contests = contests;
        this.participants = participants;
        this.standings = standings;
        this.streams = streams;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/standings", Access.SIGNED_IN, request -> page(request, "contest/standings", false));
        routes.get("/c/{contest}/projector", Access.SIGNED_IN, request -> page(request, "contest/projector", true));
        routes.get("/c/{contest}/standings/events", Access.SIGNED_IN, this::watch);
        routes.get("/c/{contest}/history", Access.SIGNED_IN, this::history);
        routes.get("/api/v1/contests/{contest}/standings", Access.SIGNED_IN, this::json);
        routes.get("/api/v1/contests/{contest}/standings.csv", Access.SIGNED_IN, request -> {
            Participant participant = reader(request);
            request.reply()
                    .download(
                            participant.contest().title() + "-standings.csv",
                            ExportFormat.CSV.mediaType(),
                            SheetWriter.csv(StandingsSheet.table(standings.of(participant))));
        });
    }

    private Participant reader(Request request) {
        Participant participant = participants.of(request);
        if (!participant.seesStandings()) {
            throw hidden();
        }
        return participant;
    }

    private static Refusal hidden() {
        return Refusal.forbidden(
                "This contest's standings are for its teachers. Your own scores are on its first page.");
    }

    private TablePage table(Contest contest, Audience audience, int page) {
        Standings current = standings.of(contest, audience);
        return new TablePage(current, Paging.of(current.rows(), page), audience == Audience.TEACHERS);
    }

    /** A projector faces the class, so it shows the students' view even to a teacher. */
    private void page(Request request, String template, boolean projected) {
        Participant participant = reader(request);
        TablePage table = table(
                participant.contest(), projected ? Audience.STUDENTS : Audience.of(participant), request.pageNumber());
        request.reply()
                .page(
                        template,
                        new View(
                                participant,
                                table,
                                table.standings().rowOf(participant.member()).orElse(null)));
    }

    private void watch(Request request) {
        Participant participant = reader(request);
        String id = participant.contest().id();
        Audience audience = request.query("projector").isEmpty() ? Audience.of(participant) : Audience.STUDENTS;
        int page = Math.min(
                request.pageNumber(),
                (participant.contest().members().size() + Algorithm.values().length) / Paging.SIZE + 1);
        boolean teaches = participant.teaches();
        streams.serve(request, "standings " + id + " " + audience + " " + teaches + " " + page, () -> {
            Contest contest = contests.get(id);
            // Hiding the standings also ends the streams that are open.
            if (!teaches && contest.settings().hideStandings()) {
                throw hidden();
            }
            return Templates.render("contest/table", Map.of("table", table(contest, audience, page)));
        });
    }

    private void history(Request request) {
        Participant participant = reader(request);
        Optional<Plot> plot = ScoreHistory.of(
                participant,
                standings.of(participant),
                boards.of(participant.contest().board()));
        request.reply()
                .page(
                        "contest/history",
                        new History(participant, plot.map(Plot::inline).orElse("")));
    }

    private void json(Request request) {
        Standings current = standings.of(reader(request));
        List<Entry> entries =
                current.rows().stream().map(ranked -> entry(current, ranked)).toList();
        request.reply().json(new Entries(current.frozenAt() != null, current.provisional(), entries));
    }

    private static Entry entry(Standings standings, Ranked<Row> ranked) {
        Row row = ranked.row();
        List<Cell> cells = IntStream.range(0, row.cells().size())
                .mapToObj(column -> new Cell(
                        standings.columns().get(column).label(),
                        row.cells().get(column).makespan(),
                        row.cells().get(column).score(),
                        row.cells().get(column).penalty()))
                .toList();
        return new Entry(ranked.rank(), row.name(), row.total(), standings.percent(row.total()), row.baseline(), cells);
    }
}
