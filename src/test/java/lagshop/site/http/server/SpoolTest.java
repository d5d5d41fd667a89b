package lagshop.site.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.io.Content;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {

    private static final int MEMORY = 2 << 20;
    private static final int DISK = 4 << 20;

    private final Spool.Budget budget = new Spool.Budget(new Semaphore(MEMORY), new Semaphore(DISK));

    @AfterEach
    void allRoomIsGivenBack() {
        assertThat(budget.memory().availablePermits()).isEqualTo(MEMORY);
        assertThat(budget.disk().availablePermits()).isEqualTo(DISK);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 65_536, 65_537, 1 << 20, (1 << 20) + 1, DISK})
    void whatGoesInComesOut(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        try (Spool spool = new Spool(budget)) {
            for (int start = 0; start < size; start += 10_000) {
                spool.append(ByteBuffer.wrap(bytes, start, Math.min(10_000, size - start)));
            }

            assertThat(Content.Source.asInputStream(spool).readAllBytes()).isEqualTo(bytes);
        }
    }

    @Test
    void whenAllRoomIsTakenOnlyOrdinaryBodiesGetThrough() throws IOException {
        try (Spool onDisk = new Spool(budget);
                Spool first = new Spool(budget);
                Spool second = new Spool(budget);
                Spool large = new Spool(budget);
                Spool ordinary = new Spool(budget)) {
            onDisk.append(ByteBuffer.allocate(DISK));
            first.append(ByteBuffer.allocate(MEMORY / 2));
            second.append(ByteBuffer.allocate(MEMORY / 2));

            assertThatThrownBy(() -> large.append(ByteBuffer.allocate(100_000))).isInstanceOf(IOException.class);
            ordinary.append(ByteBuffer.wrap("J1 J2".getBytes(UTF_8)));
            assertThat(Content.Source.asString(ordinary)).isEqualTo("J1 J2");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 30, false",
        "0, 31, true",
        "40960, 40, false",
        "40960, 41, true",
        "33554432, 900, false",
        "33554432, 901, true"
    })
    void aBodyMustKeepMoving(long bytes, long seconds, boolean tooSlow) {
        assertThat(MinimumSpeed.isTooSlow(bytes, Duration.ofSeconds(seconds))).isEqualTo(tooSlow);
    }
}
