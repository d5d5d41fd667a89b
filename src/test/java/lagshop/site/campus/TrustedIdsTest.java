package lagshop.site.campus;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("store")
class TrustedIdsTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static List<Long> matches(String provider) {
        return site.stores()
                .database()
                .read(handle ->
                        IdentityStore.studentsWith(handle, new CampusPerson(provider, "", "other", "", "20311")));
    }

    @Test
    void anIdJoinsAnLmsToSignOnButNotToAnotherLmsAndOnlyWhileItIsTrusted() {
        long account = site.student().user().id();
        site.stores()
                .database()
                .change(handle ->
                        IdentityStore.put(handle, new CampusPerson("lti one", "", "7", "", "20311"), account));

        assertThat(matches("https://sign-on.example")).containsExactly(account);
        assertThat(matches("lti two")).isEmpty();

        site.stores().database().change(handle -> IdentityStore.forgetTrustedIds(handle, "lti one"));
        assertThat(matches("https://sign-on.example")).isEmpty();
    }

    /** Only the spelling is judged; nothing is called. */
    @ParameterizedTest
    @ValueSource(strings = {"localhost", "127.0.0.2", "[::1]", "[0:0:0:0:0:0:0:1]", "[::ffff:127.0.0.1]"})
    void thisMachineIsKnownInEverySpelling(String host) {
        assertThat(Addresses.isLocal(URI.create("https://" + host))).isTrue();
        assertThat(Addresses.isLocal(URI.create("https://lms.example"))).isFalse();
    }
}
