package lagshop.site.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;

class LaneTest {

    private final Problem busy = new Problem(503, "busy");

    private final List<String> served = new CopyOnWriteArrayList<>();
    private final List<Thread> waiting = new ArrayList<>();

    private void queue(Lane lane, String sender) {
        Thread thread = new Thread(() -> {
            try (Lane.Place unused = lane.enter(sender)) {
                served.add(sender);
            }
        });
        waiting.add(thread);
        thread.start();
        TestSite.await("the wait", () -> thread.getState() == Thread.State.TIMED_WAITING);
    }

    @Test
    void aFloodWaitsBehindANewcomerAndIsRefusedFirst() throws InterruptedException {
        Lane lane = new Lane(1, 4, busy);
        try (Lane.Place unused = lane.enter("flood")) {
            for (int count = 0; count < 4; count++) {
                queue(lane, "flood");
            }
            assertThatThrownBy(() -> lane.enter("flood")).isSameAs(busy);
            queue(lane, "newcomer");
            assertThatThrownBy(() -> lane.enter("latecomer")).isSameAs(busy);
            assertThat(served).isEmpty();
        }
        for (Thread thread : waiting) {
            thread.join();
        }

        assertThat(served).containsExactly("newcomer", "flood", "flood", "flood", "flood");
        assertThat(lane.present()).isZero();
    }
}
