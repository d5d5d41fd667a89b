package lagshop.site.campus.course;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import lagshop.site.account.Account;
import lagshop.site.account.SignIns;
import lagshop.site.campus.BrowserMark;
import lagshop.site.campus.CampusAccounts;
import lagshop.site.campus.CampusPerson;
import lagshop.site.campus.IdentityStore;
import lagshop.site.campus.TicketStore;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.roster.Takeover;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** The end of a launch, on the site's own terms: it signs the person in, and takes them to their contest. */
public final class ArrivalRoutes {
    static final String PATH = "/lti/enter";

    record Arrival(Launch launch, BrowserMark browser) {}

    /** Asks whether the signed-in account is that of the person who has launched. */
    public record Question(String ticket, CampusPerson person, Account account) {}

    private final Courses courses;
    private final TicketStore tickets;
    private final CampusAccounts accounts;
    private final SignIns signIns;

    public ArrivalRoutes(Courses courses, TicketStore tickets, CampusAccounts accounts, SignIns signIns) {
        this.courses = courses;
        this.tickets = tickets;
        this.accounts = accounts;
        this.signIns = signIns;
    }

    public void register(Routes routes) {
        routes.get(PATH, Access.ANYONE, this::arrive);
        routes.post(PATH, Access.ANYONE, this::answer);
    }

    static Refusal spent() {
        return Refusal.forbidden(
                "This launch was used already or has expired, so nobody was signed in. Open the link in your course again.");
    }

    private Arrival arrival(Request request) {
        request.reply().standingFor("/");
        Arrival arrival = tickets.find(TicketStore.Kind.ARRIVAL, request.parameter("ticket"), Arrival.class)
                .orElseThrow(ArrivalRoutes::spent);
        arrival.browser().require(request);
        return arrival;
    }

    private void arrive(Request request) {
        Arrival arrival = arrival(request);
        Link link = link(arrival.launch());
        if (mayLink(request, arrival.launch(), link)) {
            ask(request, arrival);
        } else {
            enter(request, arrival, link, false);
        }
    }

    private Link link(Launch launch) {
        Link link = courses.note(launch);
        if (link.contestId() == null && launch.role() != CourseRole.TEACHER) {
            throw Refusal.conflict("Your teacher has not yet chosen the contest for this link. Try again later.");
        }
        return link;
    }

    /** At a first launch; and at a new link, for a teacher who has found that their contests are under another account. */
    private boolean mayLink(Request request, Launch launch, Link link) {
        return request.viewer()
                .filter(viewer -> courses.database()
                        .read(handle -> !IdentityStore.has(
                                        handle, viewer.id(), launch.person().provider())
                                && (link.contestId() == null
                                        || IdentityStore.accountOf(handle, launch.person())
                                                .isEmpty())))
                .isPresent();
    }

    private void ask(Request request, Arrival arrival) {
        request.reply()
                .page(
                        "campus/which-account",
                        new Question(
                                request.parameter("ticket"),
                                arrival.launch().person(),
                                accounts.accounts().get(request.user().id())));
    }

    private void answer(Request request) {
        Arrival arrival = arrival(request);
        Link link = link(arrival.launch());
        if (request.field("link").isEmpty() || !mayLink(request, arrival.launch(), link)) {
            enter(request, arrival, link, false);
        } else {
            request.reply()
                    .orShowAgain(
                            () -> {
                                signIns.confirmPassword(request);
                                enter(request, arrival, link, true);
                            },
                            () -> ask(request, arrival));
        }
    }

    private void enter(Request request, Arrival arrival, Link link, boolean asViewer) {
        String ticket = request.parameter("ticket");
        if (!courses.database().write(handle -> tickets.useUp(handle, ticket))) {
            throw spent();
        }
        arrival.browser().remove(request);
        Launch launch = arrival.launch();
        boolean teaches = launch.role() == CourseRole.TEACHER;
        String contestId = link.contestId();
        Function<Handle, List<Takeover.Row>> ownRow = handle -> teaches || contestId == null
                ? List.of()
                : accounts.takeover()
                        .withLmsId(handle, contestId, launch.listed().ids().get(IdKind.LMS));
        if (asViewer) {
            accounts.link(launch.person(), request.user(), request.now());
        }
        CampusAccounts.Arrived arrived = accounts.enter(launch.person(), ownRow, request.now());
        User user = arrived.user();
        courses.setTeacher(link.courseId(), user, teaches);
        if (contestId != null && !courses.contests().get(contestId).isTaughtBy(user)) {
            join(contestId, user, launch, courses.database().read(ownRow), request.now());
        }
        signIns.startSession(request, user);
        request.reply()
                .notices(arrived.notices())
                .redirect(contestId == null ? LinkRoutes.path(link) : "/c/" + contestId);
    }

    private void join(String contestId, User user, Launch launch, List<Takeover.Row> listed, Instant now) {
        for (Takeover.Row row : listed) {
            Takeover.requireNotRemoved(row.enrolment());
            accounts.takeover().move(row, user, now);
        }
        if (listed.isEmpty()) {
            accounts.takeover().admit(contestId, user, launch.listed(), now);
        }
    }
}
