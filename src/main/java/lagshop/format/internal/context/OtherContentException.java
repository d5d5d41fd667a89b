package lagshop.format.internal.context;

import lagshop.model.BadInputException;

/** A table or a document that is sound, but not what was wanted, such as a schedule in place of an instance. */
public final class OtherContentException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private OtherContentException(String message) {
        super(message);
    }

    public static OtherContentException schedule(String sign) {
        return new OtherContentException("This looks like a schedule, not an instance: " + sign
                + ". An instance gives each job's times, as in job,p1,p2,delay.");
    }

    public static OtherContentException instance(String sign) {
        return new OtherContentException(
                "This looks like an instance, not a schedule: " + sign
                        + ". A schedule gives start times (job,start1,start2), or each machine's order as a line of job names.");
    }
}
