package lagshop.site.http;

/** A refusal with its HTTP status. It becomes a problem document for a script and a page for a person. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final long retryAfterSeconds;

    public Problem(int status, String detail) {
        this(status, detail, 0);
    }

    public Problem(int status, String detail, long retryAfterSeconds) {
        super(detail, null, false, false);
        this.status = status;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    /** Also the answer for what exists but is hidden, so that the two cannot be told apart. */
    public static Problem notFound(String what) {
        return new Problem(
                404, "There is no " + what + " at this address that you can see. Check the link, or sign in.");
    }

    public static Problem forbidden(String detail) {
        return new Problem(403, detail);
    }

    public static Problem conflict(String detail) {
        return new Problem(409, detail);
    }

    public int status() {
        return status;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    long retryAfterSeconds() {
        return retryAfterSeconds;
    }
}
