package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.List;
import lagshop.site.account.Account;
import lagshop.site.account.AccountStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import org.jspecify.annotations.Nullable;

/** A user's own page: their submissions and uploads. */
public final class ProfileRoutes {
    /** A submission in a list. Its score is null where it has none on an open board. */
    public record Line(
            Submission submission,
            StoredInstance instance,
            @Nullable BigDecimal score,
            boolean visible) {}

    public record Profile(Account account, boolean own, Paging<Line> page, List<StoredInstance> uploads) {}

    private final AccountStore accounts;
    private final InstanceStore instances;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Visibility visibility;

    public ProfileRoutes(
            AccountStore accounts,
            InstanceStore instances,
            SubmissionStore submissions,
            Boards boards,
            Visibility visibility) {
        this.accounts = accounts;
        this.instances = instances;
        this.submissions = submissions;
        this.boards = boards;
        this.visibility = visibility;
    }

    public void register(Routes routes) {
        routes.get("/u/{user}", Access.ANYONE, this::profile);
    }

    private void profile(Request request) {
        Account account = accounts.get(request.pathNumber("user"));
        boolean own = request.viewer().filter(user -> user.id() == account.id()).isPresent();
        if (!own && (account.hidden() || !accounts.isPublic(account.id()))) {
            throw Refusal.notFound("user");
        }
        Paging<Line> page = Paging.fetched(
                request.pageNumber(),
                (skip, most) -> submissions.byAccount(account.id(), own, skip, most).stream()
                        .map(submission -> line(request, submission, own))
                        .toList());
        request.reply()
                .page(
                        "submission/profile",
                        new Profile(account, own, page, own ? instances.uploadedBy(account.user()) : List.of()));
    }

    private Line line(Request request, Submission submission, boolean own) {
        StoredInstance instance = instances.get(submission.instanceId());
        BigDecimal score = submission.feasible() && !submission.inContest()
                ? boards.open(instance).score(submission)
                : null;
        // Sharing gives a link to whom its author chooses; it does not publish the link here.
        return new Line(
                submission, instance, score, own || (!submission.shared() && visibility.maySee(request, submission)));
    }
}
