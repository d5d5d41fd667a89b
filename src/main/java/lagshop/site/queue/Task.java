package lagshop.site.queue;

import java.util.Optional;
import lagshop.site.user.Role;
import lagshop.site.user.User;

/**
 * One piece of background work.
 *
 * @param subject what it is about, such as an instance's id
 * @param owner the sender whose turn it uses
 * @param progress what the work last reported
 */
public record Task(
        long id,
        String kind,
        String subject,
        String owner,
        String payload,
        State state,
        String progress,
        boolean cancelled,
        int attempts) {
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }

    public boolean mayBeCancelledBy(String sender, Optional<User> viewer) {
        return owner.equals(sender)
                || viewer.filter(user -> user.is(Role.ADMIN)).isPresent();
    }

    public boolean isActive() {
        return state == State.QUEUED || state == State.RUNNING;
    }
}
