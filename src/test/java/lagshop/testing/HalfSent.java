package lagshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A POST whose headers and first bytes have been sent, and whose sender then pauses. */
public final class HalfSent implements AutoCloseable {

    private final Socket socket;
    private final byte[] body;

    /** Returns once the server has asked for the body, so the request is known to be in flight. */
    public HalfSent(int port, String path, String token, byte[] body) throws IOException {
        this.socket = new Socket(InetAddress.getLoopbackAddress(), port);
        this.body = body;
        socket.setSoTimeout(120_000);
        socket.getOutputStream()
                .write(("POST " + path
                                + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nExpect: 100-continue\r\nAuthorization: Bearer "
                                + token + "\r\nContent-Length: " + body.length + "\r\n\r\n")
                        .getBytes(UTF_8));
        String invitation = "HTTP/1.1 100 Continue\r\n\r\n";
        assertThat(new String(socket.getInputStream().readNBytes(invitation.length()), UTF_8))
                .isEqualTo(invitation);
        socket.getOutputStream().write(body, 0, body.length / 2);
    }

    /** Sends the rest, and returns the answer with its headers. */
    public String finish() throws IOException {
        socket.getOutputStream().write(body, body.length / 2, body.length - body.length / 2);
        return answer();
    }

    public String answer() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
