package lagshop.site.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import lagshop.db.Database;
import lagshop.db.Revision;
import lagshop.db.WriteTracker;
import lagshop.site.error.FailureText;
import lagshop.testing.TestDatabase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("store")
class ErrorsTest {

    @Test
    void anOutageAfterAWriteDoesNotClaimThatNothingWasStored() {
        Database database = Database.open(TestDatabase.fresh());
        WriteTracker.clear();
        database.change(Revision::advance);
        database.close();

        Throwable outage = catchThrowable(() -> database.read(Revision::current));

        assertThat(Errors.problem(outage).status()).isEqualTo(503);
        assertThat(Errors.problem(outage).detail()).contains("may have been stored");
        WriteTracker.clear();
        assertThat(Errors.problem(outage).detail()).contains("nothing was stored");
    }

    @Test
    void aFailedStatementIsLoggedWithoutItsValues() {
        try (Database database = Database.open(TestDatabase.fresh())) {
            Throwable failure = catchThrowable(() -> database.change(
                    handle -> handle.execute("INSERT INTO setting VALUES (?, ''), (?, '')", "a-secret", "a-secret")));

            assertThat(FailureText.trace(failure)).contains("SQLSTATE 23505").doesNotContain("a-secret");
        }
    }
}
