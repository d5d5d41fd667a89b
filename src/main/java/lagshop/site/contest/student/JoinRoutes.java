package lagshop.site.contest.student;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Memberships;
import lagshop.site.contest.Participants;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;

/** The list of one's contests, and joining another by its code. */
public final class JoinRoutes {
    public record Mine(List<Contests.Listing> contests) {}

    private final Contests contests;
    private final Participants participants;
    private final Memberships memberships;

    public JoinRoutes(Contests contests, Participants participants, Memberships memberships) {
        this.contests = contests;
        this.participants = participants;
        this.memberships = memberships;
    }

    public void register(Routes routes) {
        routes.get("/contests", Access.ANYONE, this::list);
        routes.get("/join/{code}", Access.SIGNED_IN, this::invitation);
        routes.post("/join", Access.SIGNED_IN, Routes.form(this::join, this::list));
        routes.post("/api/v1/contests/{contest}/members", Access.SIGNED_IN, this::joinByApi);
    }

    private void list(Request request) {
        request.reply()
                .page(
                        "contest/list",
                        new Mine(request.viewer().map(contests::of).orElse(List.of())));
    }

    private Optional<Contest> byCode(Request request, String code) {
        request.countAgainst(Limit.JOIN);
        return contests.byJoinCode(code);
    }

    private static Problem wrongCode(int status) {
        return new Problem(status, "No contest has that join code. Check it with your teacher.");
    }

    private void invitation(Request request) {
        Contest contest = byCode(request, request.path("code")).orElseThrow(() -> wrongCode(404));
        if (participants.find(request, contest.id()).isPresent()) {
            request.reply().redirect(contest.path());
        } else {
            request.reply().page("contest/join", contest);
        }
    }

    private void join(Request request) {
        Contest contest = byCode(request, request.field("code")).orElseThrow(() -> wrongCode(404));
        memberships.join(contest, request.user());
        request.reply().notice("You have joined " + contest.title() + ".").redirect(contest.path());
    }

    private void joinByApi(Request request) {
        Contest contest = byCode(request, request.json().text("joinCode"))
                .filter(found -> found.id().equals(request.path("contest")))
                .orElseThrow(() -> wrongCode(403));
        memberships.join(contest, request.user());
        request.reply().json(Map.of("id", contest.id()));
    }
}
