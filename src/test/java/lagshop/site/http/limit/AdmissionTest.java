package lagshop.site.http.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import lagshop.site.error.Refusal;
import lagshop.testing.TestSite;
import lagshop.testing.Together;
import org.junit.jupiter.api.Test;

class AdmissionTest {

    @Test
    void whileNoRequestEndsTheServersLastThreadsAreTurnedAway() {
        Admission admission = new Admission();
        CompletableFuture<Boolean> database = new CompletableFuture<>();
        AtomicInteger refused = new AtomicInteger();

        CompletableFuture<List<Boolean>> served = Together.start(1000, number -> {
            try {
                admission.run(() -> "student-" + number, database::join);
                return true;
            } catch (Refusal busy) {
                refused.incrementAndGet();
                return false;
            }
        });
        TestSite.await("the refusals", () -> refused.get() >= 50);
        database.complete(true);

        assertThat(served.join()).filteredOn(Boolean::booleanValue).hasSize(950);
    }
}
