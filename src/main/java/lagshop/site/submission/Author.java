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

    default boolean isSolver() {
        return this instanceof Solver;
    }

    /** One of the algorithms that anyone can run in an instant, unlike the search. */
    default boolean isConstructive() {
        return isSolver() && !equals(SEARCH);
    }

    default boolean isHidden() {
        return this instanceof Person person && person.hidden();
    }

    /** Empty for a solver. */
    default Optional<Long> account() {
        return this instanceof Person person ? Optional.of(person.accountId()) : Optional.empty();
    }

    default boolean is(User user) {
        return this instanceof Person person && person.accountId() == user.id();
    }

    default boolean is(Optional<User> viewer) {
        return viewer.filter(this::is).isPresent();
    }
}
