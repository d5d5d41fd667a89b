package lagshop.site.campus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OutboundTest {
    private static CallResult get(Outbound outbound, Listener server) {
        return outbound.send(Reach.of(server.url("")), Call.get(server.url("/")));
    }

    @Test
    void followsNoRedirectAndCallsNoOtherServer() {
        try (Listener other = Listener.bystander();
                Listener own = new Listener(asked -> new Listener.Said(302, "", Map.of("Location", other.url("/"))))) {
            assertThatThrownBy(() -> get(new Outbound(), own).require("keys")).hasMessageContaining("never followed");
            for (String address :
                    List.of(other.url("/"), own.url("@" + other.url("/").substring(7)), "file:///none", "")) {
                assertThatThrownBy(() -> new Outbound().send(Reach.of(own.url("")), Call.get(address)))
                        .hasMessageContaining("does not belong");
            }
            assertThat(other.requests).isEmpty();
        }
    }

    @Test
    void takesAnAnswerUpToItsLimit() {
        AtomicInteger size = new AtomicInteger(Outbound.MAX_BYTES);
        try (Listener server =
                new Listener(asked -> new Listener.Said(200, "x".repeat(size.getAndIncrement()), Map.of()))) {
            assertThat(get(new Outbound(), server).text()).hasSize(Outbound.MAX_BYTES);
            assertThatThrownBy(() -> get(new Outbound(), server)).hasMessageContaining("limit of 8 MB");
        }
    }

    @Test
    void givesUpOnAServerThatNeverAnswers() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + silent.getLocalPort();

            assertThatThrownBy(() -> new Outbound(Duration.ofMillis(300)).send(Reach.of(url), Call.get(url)))
                    .hasMessageContaining("did not answer within");
        }
    }

    /** Nothing is called here. */
    @Test
    void aServerElsewhereMustUseTlsAndCannotNameThisMachine() {
        Reach reach = Reach.of("https://lms.invalid:443/token")
                .with(
                        "http://localhost:1/",
                        "https://127.0.0.1:1/",
                        "http://plain.invalid/",
                        "HTTPS://Campus.invalid/x");

        assertThat(reach.origins()).containsExactlyInAnyOrder("https://lms.invalid", "https://campus.invalid");
    }
}
