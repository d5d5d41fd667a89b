package lagshop.site.http;

import lagshop.site.error.Refusal;

/** An HTTP error. It becomes a problem document for a script and a page for a person. */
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

    static Problem of(Refusal refusal) {
        int status = switch (refusal.reason()) {
            case NOT_FOUND -> 404;
            case FORBIDDEN -> 403;
            case CONFLICT -> 409;
            case TOO_OFTEN -> 429;
            case BUSY -> 503;
        };
        return new Problem(status, String.valueOf(refusal.getMessage()), refusal.retryAfterSeconds());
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
