package lagshop.site.submission;

import java.util.Optional;
import lagshop.certificate.Certificate;
import lagshop.site.account.AccountNames;
import lagshop.site.user.User;
import lagshop.solve.Algorithm;

/**
 * Who made a schedule: an account, or a built-in solver.
 *
 * @param accountId 0 for a solver, whose {@code name} is then its id
 */
public record Author(long accountId, String name, boolean hidden) {
    public static final Author SEARCH = solver(Certificate.SEARCH);

    public static Author of(User user) {
        return new Author(user.id(), user.name(), false);
    }

    public static Author solver(String id) {
        return new Author(0, id, false);
    }

    public boolean isSolver() {
        return accountId == 0;
    }

    /** One of the algorithms that anyone can run in an instant, unlike the search. */
    public boolean isConstructive() {
        return isSolver() && !equals(SEARCH);
    }

    public boolean is(Optional<User> viewer) {
        return viewer.filter(user -> user.id() == accountId).isPresent();
    }

    public String shownName() {
        return hidden ? AccountNames.NAMELESS : name;
    }

    /** The name in a sentence. */
    public String title() {
        return isSolver() ? Algorithm.find(name).map(Algorithm::title).orElse("the built-in search") : shownName();
    }
}
