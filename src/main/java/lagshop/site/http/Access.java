package lagshop.site.http;

import lagshop.site.error.Refusal;
import lagshop.site.user.Role;
import lagshop.site.user.User;

/** Who may reach a route at all. What they may see there is the feature's own decision. */
public enum Access {
    ANYONE,
    /** Anyone, also by another site's form or in its frame. The sender is never signed in there, so no form can act for them. */
    OTHER_SITES,
    SIGNED_IN,
    TEACHER,
    ADMIN;

    void check(Request request) {
        if (this == ANYONE || this == OTHER_SITES) {
            return;
        }
        User user = request.user();
        if (this == TEACHER && !user.is(Role.TEACHER)) {
            throw Refusal.forbidden("Only a teacher can do this. The site's admin makes teachers.");
        }
        if (this == ADMIN && !user.is(Role.ADMIN)) {
            throw Refusal.forbidden("Only an admin can do this.");
        }
    }
}
