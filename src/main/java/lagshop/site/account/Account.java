package lagshop.site.account;

import java.time.Instant;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/** A stored account. One that a roster or the command line made has no password until its owner sets one. */
public record Account(
        long id, String name, Role role, @Nullable String passwordHash, boolean hidden, Instant createdAt) {
    public User user() {
        return new User(id, name, role);
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }
}
