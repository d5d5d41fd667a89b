package lagshop.site.http.server;

import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Stands between the network and the routes, so that a slow client holds a connection and nothing else. Jetty's own
 * EagerContentHandler does this only for as much of a request as it may keep in memory, and not for answers.
 */
final class SpoolingHandler extends Handler.Wrapper {

    private final Spool.Budget budget = Spool.Budget.usual();

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Spool in = new Spool(budget);
        Spool out = new Spool(budget);
        SpooledRequest received = new SpooledRequest(request, in);
        SpooledResponse answer = new SpooledResponse(received, response, out);
        Callback sent = Callback.from(out::close, callback);
        Callback answered = Callback.from(in::close, Callback.from(() -> answer.send(sent), sent::failed));
        received.receive(() -> {
            try {
                if (!super.handle(received, answer, answered)) {
                    Response.writeError(received, answer, answered, 404);
                }
            } catch (Exception e) {
                answered.failed(e);
            }
        });
        return true;
    }
}
