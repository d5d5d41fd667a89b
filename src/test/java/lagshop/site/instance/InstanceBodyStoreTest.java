package lagshop.site.instance;

import static lagshop.site.instance.InstanceBodyStore.PIECE_BYTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import lagshop.db.Database;
import lagshop.site.error.Refusal;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("store")
class InstanceBodyStoreTest {

    @RegisterExtension
    static final TestSite site = new TestSite();

    @ParameterizedTest
    @ValueSource(ints = {1, PIECE_BYTES, PIECE_BYTES + 1, 2 * PIECE_BYTES, 11 * PIECE_BYTES + 5})
    void jobsComeBackWholeAndLeaveNoPieceBehind(int length) {
        Database database = site.stores().database();
        String id = "body-" + length;
        byte[] jobs = new byte[length];
        new Random(length).nextBytes(jobs);

        database.change(handle -> InstanceBodyStore.insert(handle, id, jobs, "{}"));
        byte[] found = database.read(handle -> InstanceBodyStore.jobs(handle, id));
        database.change(handle -> InstanceBodyStore.delete(handle, id));

        assertThat(found).isEqualTo(jobs);
        assertThatThrownBy(() -> database.read(handle -> InstanceBodyStore.jobs(handle, id)))
                .isInstanceOf(Refusal.class);
    }
}
