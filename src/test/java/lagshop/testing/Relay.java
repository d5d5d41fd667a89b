package lagshop.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A link to a port on loopback, which can be cut, or fall silent as a failed network does. */
public final class Relay implements AutoCloseable {

    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile String lastWords = "";
    private volatile boolean silent;
    private volatile boolean cut;

    public Relay(int target) throws IOException {
        inBackground(() -> {
            while (true) {
                Socket client = entrance.accept();
                if (cut) {
                    client.close();
                    continue;
                }
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                sockets.addAll(List.of(client, server));
                inBackground(() -> forward(client, server));
                inBackground(() -> forward(server, client));
            }
        });
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // Closing its socket is how each thread is ended.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void forward(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        byte[] bytes = new byte[1 << 16];
        for (int count = from.getInputStream().read(bytes);
                count >= 0;
                count = from.getInputStream().read(bytes)) {
            if (!silent) {
                boolean last = !lastWords.isEmpty() && new String(bytes, 0, count, ISO_8859_1).contains(lastWords);
                if (last) {
                    silent = true;
                }
                to.getOutputStream().write(bytes, 0, last ? count - 1 : count);
            }
        }
        if (!silent) {
            to.close();
        }
    }

    public int port() {
        return entrance.getLocalPort();
    }

    /** The piece that holds these words gets through but for its last byte. After it nothing does, on any connection. */
    public void fallSilentAt(String words) {
        lastWords = words;
    }

    public boolean isSilent() {
        return silent;
    }

    /** Ends all connections, and takes no new ones. */
    public void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    public void mend() {
        lastWords = "";
        silent = false;
        cut = false;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
    }
}
