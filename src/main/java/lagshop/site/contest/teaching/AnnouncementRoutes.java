package lagshop.site.contest.teaching;

import java.util.function.Consumer;
import lagshop.model.BadInputException;
import lagshop.site.contest.Contest;
import lagshop.site.contest.announcement.AnnouncementStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Texts;

/** Posting to the class, and taking a post down. */
public record AnnouncementRoutes(TeacherActions actions, Consumer<Request> overview) {
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_COUNT = 100;

    public void register(Routes routes) {
        routes.post("/c/{contest}/announcements", Access.SIGNED_IN, actions.form(this::post, overview));
        routes.post(
                "/c/{contest}/announcements/{number}/remove", Access.SIGNED_IN, actions.form(this::remove, overview));
    }

    private void post(Request request, Contest contest) {
        String text = Texts.paragraphs("The announcement", request.field("announcement"), MAX_LENGTH);
        if (text.isEmpty()) {
            throw new BadInputException("The announcement is empty.");
        }
        if (contest.announcements().size() >= MAX_COUNT) {
            throw Refusal.conflict("The contest has the limit of " + MAX_COUNT + " announcements. Remove one first.");
        }
        actions.act(
                request,
                contest,
                "Posted an announcement",
                handle -> AnnouncementStore.add(handle, contest.id(), text, request.now()));
        request.reply().redirect(contest.path());
    }

    private void remove(Request request, Contest contest) {
        long id = request.pathNumber("number");
        actions.act(
                request,
                contest,
                "Removed an announcement",
                handle -> AnnouncementStore.delete(handle, contest.id(), id));
        request.reply().redirect(contest.path());
    }
}
