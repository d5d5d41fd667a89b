package lagshop.site.http.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import lagshop.site.http.Problem;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;

class ConcurrencyLimitTest {

    private final Problem busy = new Problem(503, "busy");

    private final List<String> served = new CopyOnWriteArrayList<>();
    private final List<Thread> waiting = new ArrayList<>();

    private void queue(ConcurrencyLimit limit, String sender) {
        Thread thread = new Thread(() -> {
            try (ConcurrencyLimit.Permit unused = limit.enter(sender)) {
                served.add(sender);
            }
        });
        waiting.add(thread);
        thread.start();
        TestSite.await("the wait", () -> thread.getState() == Thread.State.TIMED_WAITING);
    }

    @Test
    void aFloodWaitsBehindANewcomerAndIsRefusedFirst() throws InterruptedException {
        ConcurrencyLimit limit = new ConcurrencyLimit(1, 4, busy);
        try (ConcurrencyLimit.Permit unused = limit.enter("flood")) {
            for (int count = 0; count < 4; count++) {
                queue(limit, "flood");
            }
            assertThatThrownBy(() -> limit.enter("flood")).isSameAs(busy);
            queue(limit, "newcomer");
            assertThatThrownBy(() -> limit.enter("latecomer")).isSameAs(busy);
            assertThat(served).isEmpty();
        }
        for (Thread thread : waiting) {
            thread.join();
        }

        assertThat(served).containsExactly("newcomer", "flood", "flood", "flood", "flood");
        assertThat(limit.present()).isZero();
    }
}
