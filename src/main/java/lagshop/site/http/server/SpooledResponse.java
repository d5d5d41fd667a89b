package lagshop.site.http.server;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** An answer that is taken from its route at once, and sent on without a thread waiting for the reader. */
final class SpooledResponse extends Response.Wrapper {

    /** An answer that tells a proxy not to hold it back is not held back here either. */
    private static final String UNBUFFERED = "X-Accel-Buffering";

    private final Spool body;

    SpooledResponse(Request request, Response response, Spool body) {
        super(request, response);
        this.body = body;
    }

    @Override
    public void write(boolean last, @Nullable ByteBuffer bytes, Callback callback) {
        if (getHeaders().contains(UNBUFFERED)) {
            super.write(last, bytes, callback);
            return;
        }
        try {
            if (bytes != null) {
                body.append(bytes);
            }
        } catch (IOException e) {
            callback.failed(e);
            return;
        }
        callback.succeeded();
    }

    @Override
    public void reset() {
        super.reset();
        body.close();
    }

    /** After the route has finished. */
    void send(Callback done) {
        if (body.getLength() == 0) {
            done.succeeded();
            return;
        }
        getHeaders().put(HttpHeader.CONTENT_LENGTH, body.getLength());
        MinimumSpeed speed = new MinimumSpeed();
        AtomicLong sent = new AtomicLong();
        Content.Sink paced = (last, bytes, written) -> {
            if (speed.isTooSlow(sent.getAndAdd(bytes.remaining()))) {
                written.failed(new TimeoutException("The answer is being read too slowly"));
            } else {
                getWrapped().write(last, bytes, written);
            }
        };
        Content.copy(body, paced, done);
    }
}
