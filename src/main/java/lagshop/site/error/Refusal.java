package lagshop.site.error;

/** Why a store or a rule will not do what was asked. The message is for the person who asked. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        NOT_FOUND,
        FORBIDDEN,
        CONFLICT,
        TOO_OFTEN,
        BUSY
    }

    private final Reason reason;
    private final long retryAfterSeconds;

    private Refusal(Reason reason, String message, long retryAfterSeconds) {
        super(message, null, false, false);
        this.reason = reason;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    /** Also the answer for what exists but is hidden, so that the two cannot be told apart. */
    public static Refusal notFound(String what) {
        return new Refusal(
                Reason.NOT_FOUND,
                "There is no " + what + " at this address that you can see. Check the link, or sign in.",
                0);
    }

    public static Refusal forbidden(String message) {
        return new Refusal(Reason.FORBIDDEN, message, 0);
    }

    public static Refusal conflict(String message) {
        return new Refusal(Reason.CONFLICT, message, 0);
    }

    public static Refusal tooOften(String message, long retryAfterSeconds) {
        return new Refusal(Reason.TOO_OFTEN, message, retryAfterSeconds);
    }

    public static Refusal busy(String message, long retryAfterSeconds) {
        return new Refusal(Reason.BUSY, message, retryAfterSeconds);
    }

    public Reason reason() {
        return reason;
    }

    /** 0 if trying again later would not help. */
    public long retryAfterSeconds() {
        return retryAfterSeconds;
    }
}
