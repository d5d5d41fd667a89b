package lagshop.site.account;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import java.util.function.Supplier;
import lagshop.model.BadInputException;
import lagshop.site.http.Problem;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.ConcurrencyLimit;
import lagshop.site.user.Secrets;
import org.jspecify.annotations.Nullable;

/** Argon2id hashes. Only half the cores, and four at most, may hash at once, so that a wave of sign-ins cannot starve the judge. */
public final class Passwords {
    public static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = 500;

    /** A whole lecture hall may press the button at the same moment. */
    private static final int MAX_WAITING = 400;
    /** 19 MiB and two passes: OWASP's least setting. */
    private static final Argon2Function ARGON2 = Argon2Function.getInstance(19_456, 2, 1, 32, Argon2.ID);

    private final ConcurrencyLimit cores = new ConcurrencyLimit(
            Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)),
            MAX_WAITING,
            new Problem(429, "Many people are signing in at this moment. Try again in a few seconds.", 5));

    String hash(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw new BadInputException(
                    "The password has " + length + " characters; expected " + MIN_LENGTH + " to " + MAX_LENGTH + ".");
        }
        return inTurn(() -> ARGON2.hash(normalized(password), Secrets.token()).getResult());
    }

    /** Spends the time of a check, so that a quick answer does not tell which names and identifiers have no account. */
    void takeAsLong(String password) {
        if (password.length() <= 2 * MAX_LENGTH) {
            inTurn(() -> ARGON2.hash(normalized(password), Secrets.token()));
        }
    }

    boolean matches(String password, @Nullable String hash) {
        return hash != null
                && password.length() <= 2 * MAX_LENGTH
                && inTurn(() -> Argon2Function.getInstanceFromHash(hash).check(normalized(password), hash));
    }

    /** Keyboards differ in how they compose the same letter. */
    private static String normalized(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private <T> T inTurn(Supplier<T> hashing) {
        return Admission.within(cores, hashing);
    }
}
