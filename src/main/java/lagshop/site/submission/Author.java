package lagshop.site.submission;

import java.util.Optional;
import lagshop.certificate.Certificate;
import lagshop.site.account.AccountNames;
import lagshop.site.user.User;
import lagshop.solve.Algorithm;

/** Who made a schedule. */
public sealed interface Author {
    Solver SEARCH = new Solver(Certificate.SEARCH);

    /** An account. A hidden one's name is shown only to its contests' teachers. */
    record Person(long accountId, String name, boolean hidden) implements Author {
        @Override
        public String shownName() {
            return hidden ? AccountNames.NAMELESS : name;
        }

        @Override
        public String title() {
            return shownName();
        }

        @Override
        public boolean isSolver() {
            return false;
        }

        @Override
        public boolean isConstructive() {
            return false;
        }

        @Override
        public boolean isHidden() {
            return hidden;
        }

        @Override
        public Optional<Long> account() {
            return Optional.of(accountId);
        }

        @Override
        public boolean is(User user) {
            return accountId == user.id();
        }

        @Override
        public boolean is(Optional<User> viewer) {
            return viewer.filter(this::is).isPresent();
        }
    }

    /** A built-in algorithm or the search, by its id. */
    record Solver(String name) implements Author {
        @Override
        public String shownName() {
            return name;
        }

        @Override
        public String title() {
            return Algorithm.find(name).map(Algorithm::title).orElse("the built-in search");
        }

        @Override
        public boolean isSolver() {
            return true;
        }

        @Override
        public boolean isConstructive() {
            return !equals(SEARCH);
        }

        @Override
        public boolean isHidden() {
            return false;
        }

        @Override
        public Optional<Long> account() {
            return Optional.empty();
        }

        @Override
        public boolean is(User user) {
            return false;
        }

        @Override
        public boolean is(Optional<User> viewer) {
            return false;
        }
    }

    static Person of(User user) {
        return new Person(user.id(), user.name(), false);
    }

    static Solver of(Algorithm algorithm) {
        return new Solver(algorithm.id());
    }

    String name();

    String shownName();

    /** The name in a sentence. */
    String title();

    boolean isSolver();

    /** One of the algorithms that anyone can run in an instant, unlike the search. */
    boolean isConstructive();

    boolean isHidden();

    /** Empty for a solver. */
    Optional<Long> account();

    boolean is(User user);

    boolean is(Optional<User> viewer);
}
