package lagshop.site.instance;

import java.util.Optional;
import lagshop.site.user.User;

/** Who brought an instance. */
public sealed interface Uploader {
    Uploader SITE = new TheSite();

    record Account(long id) implements Uploader {}

    /** Somebody with no account, whose uploads count for the quota. */
    record Visitor() implements Uploader {}

    /** For what the site or a contest brought, or a deleted account left. */
    record TheSite() implements Uploader {}

    static Uploader of(Optional<User> viewer) {
        return viewer.<Uploader>map(user -> new Account(user.id())).orElseGet(Visitor::new);
    }
}
