package lagshop.site.http.server;

import java.io.IOException;
import java.util.concurrent.TimeoutException;
import lagshop.site.http.Problem;
import lagshop.site.http.Upload;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** A request whose whole body arrives, without a thread waiting for it, before any route sees it. */
final class SpooledRequest extends Request.Wrapper {

    /** Many clients read no answer until they have sent everything, so this much of a refused body is read and dropped. */
    private static final long MOST_DROPPED = 256L << 20;

    private final Spool body;
    private final MinimumSpeed speed = new MinimumSpeed();
    private final HttpFields headers;
    private long received;
    private boolean refused;

    SpooledRequest(Request request, Spool body) {
        super(request);
        this.body = body;
        // Javalin would take this header for the method, so that a GET could change data.
        this.headers = HttpFields.build(request.getHeaders())
                .remove("X-HTTP-Method-Override")
                .asImmutable();
    }

    @Override
    public HttpFields getHeaders() {
        return headers;
    }

    /** Runs {@code then} once the body is here or has been refused. */
    void receive(Runnable then) {
        if (getLength() > Upload.MAX_FORM_BYTES) {
            refuse(Upload.tooLarge());
        }
        boolean hasBody = getLength() > 0 || getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
        if (!hasBody || (refused && (getLength() > MOST_DROPPED || getHeaders().contains(HttpHeader.EXPECT)))) {
            then.run();
        } else {
            readOn(then);
        }
    }

    private void readOn(Runnable then) {
        for (Content.Chunk chunk = getWrapped().read();
                chunk != null;
                chunk = getWrapped().read()) {
            boolean more = take(chunk);
            chunk.release();
            if (!more) {
                then.run();
                return;
            }
        }
        getWrapped().demand(() -> readOn(then));
    }

    /** False once there is no more to read, or no point in reading it. */
    private boolean take(Content.Chunk chunk) {
        received += chunk.remaining();
        if (chunk.getFailure() instanceof TimeoutException || speed.isTooSlow(received)) {
            refuse(new Problem(408, "The upload came too slowly, and nothing was stored. Send it again."));
            return false;
        }
        if (Content.Chunk.isFailure(chunk)) {
            refuse(new Problem(400, "The upload broke off before its end. Send it again."));
            return false;
        }
        if (received > Upload.MAX_FORM_BYTES) {
            refuse(Upload.tooLarge());
        }
        if (!refused) {
            keep(chunk);
        }
        return !chunk.isLast() && received <= MOST_DROPPED;
    }

    private void keep(Content.Chunk chunk) {
        try {
            body.append(chunk.getByteBuffer());
            setAttribute(Upload.BODY_OUTCOME, received);
        } catch (IOException e) {
            refuse(new Problem(
                    503,
                    "The server has no room for a large upload now, and nothing was stored. Send it again in a minute.",
                    60));
        }
    }

    private void refuse(Problem refusal) {
        refused = true;
        body.close();
        setAttribute(Upload.BODY_OUTCOME, refusal);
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
