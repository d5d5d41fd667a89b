package lagshop.site.user;

import java.util.Optional;

/** Finds the account behind a secret. */
public interface Authenticator {
    Optional<User> bySession(String secret);

    Optional<User> byToken(String secret);
}
