package lagshop.bench.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Many open event streams, read by one thread. */
final class Listeners implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int OVERLAP = 64;

    private final Selector selector = Selector.open();
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);

    /** The stream's attachment is the end of what it last sent, in case a text is split between two reads. */
    Listeners(int port, String path, List<String> tokens) throws IOException {
        for (String token : tokens) {
            SocketChannel stream = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            stream.write(ByteBuffer.wrap(Wire.request(path, token, "")));
            stream.configureBlocking(false).register(selector, SelectionKey.OP_READ, "");
        }
    }

    /** Reads until every stream has sent the text. */
    void awaitEverywhere(String text) throws IOException {
        Set<SelectionKey> waiting = new HashSet<>(selector.keys());
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!waiting.isEmpty()) {
            if (System.nanoTime() > deadline) {
                throw new IOException(waiting.size() + " streams never sent " + text);
            }
            selector.select(100);
            for (SelectionKey key : selector.selectedKeys()) {
                if (((SocketChannel) key.channel()).read(buffer.clear()) < 0) {
                    throw new IOException("A stream ended");
                }
                String received = key.attachment() + new String(buffer.array(), 0, buffer.position(), ISO_8859_1);
                key.attach(received.substring(Math.max(0, received.length() - OVERLAP)));
                if (waiting.contains(key) && received.contains(text)) {
                    waiting.remove(key);
                }
            }
            selector.selectedKeys().clear();
        }
    }

    @Override
    public void close() throws IOException {
        try (selector) {
            for (SelectionKey key : selector.keys()) {
                key.channel().close();
            }
        }
    }
}
