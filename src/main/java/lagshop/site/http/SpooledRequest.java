package lagshop.site.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** A request whose whole body arrives, without a thread waiting for it, before any route sees it. */
final class SpooledRequest extends Request.Wrapper {

    /** The attribute that holds the body's length, or the {@link Problem} for which it was not taken. */
    private static final String OUTCOME = SpooledRequest.class.getName();

    private final Spool body;
    private final Pace pace = new Pace();

    SpooledRequest(Request request, Spool body) {
        super(request);
        this.body = body;
    }

    /** The length of the body, which is ready to be read; or else the reason why there is none. */
    static long bodyLength(Context context) {
        Object outcome = context.attribute(OUTCOME);
        if (outcome instanceof Problem refusal) {
            throw refusal;
        }
        return outcome instanceof Long length ? length : 0;
    }

    /** Runs {@code then} once the body is here or has been refused. */
    void receive(Runnable then) {
        if (getLength() > Upload.MAX_FORM_BYTES) {
            refuse(Upload.tooLarge());
        } else if ((getLength() > 0 || getHeaders().contains(HttpHeader.TRANSFER_ENCODING)) && !takeWhatHasCome()) {
            getWrapped().demand(() -> receive(then));
            return;
        }
        then.run();
    }

    /** False if more is to come. */
    private boolean takeWhatHasCome() {
        for (Content.Chunk chunk = getWrapped().read();
                chunk != null;
                chunk = getWrapped().read()) {
            try {
                take(chunk);
                if (chunk.isLast()) {
                    setAttribute(OUTCOME, body.getLength());
                    return true;
                }
            } catch (Problem refusal) {
                refuse(refusal);
                return true;
            } finally {
                chunk.release();
            }
        }
        return false;
    }

    private void take(Content.Chunk chunk) {
        if (chunk.getFailure() instanceof TimeoutException || pace.isTooSlow(body.getLength())) {
            throw new Problem(408, "The upload came too slowly, and nothing was stored. Send it again.");
        }
        if (Content.Chunk.isFailure(chunk)) {
            throw new Problem(400, "The upload broke off before its end. Send it again.");
        }
        if (body.getLength() + chunk.remaining() > Upload.MAX_FORM_BYTES) {
            throw Upload.tooLarge();
        }
        try {
            body.append(chunk.getByteBuffer());
        } catch (IOException e) {
            throw new Problem(
                    503,
                    "The server has no room for a large upload now, and nothing was stored. Send it again in a minute.",
                    60);
        }
    }

    private void refuse(Problem refusal) {
        body.close();
        setAttribute(OUTCOME, refusal);
    }

    @Override
    public Content.Chunk read() {
        return body.read();
    }

    @Override
    public void demand(Runnable reader) {
        body.demand(reader);
    }
}
