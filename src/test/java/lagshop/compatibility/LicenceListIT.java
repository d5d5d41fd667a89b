package lagshop.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class LicenceListIT {
    @Test
    void theRunnableJarListsWhatItBundlesAndNoTestLibrary() throws IOException {
        try (ZipFile jar = new ZipFile("target/lagshop.jar")) {
            byte[] list =
                    jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes();

            assertThat(new String(list, UTF_8))
                    .contains("(MPL 2.0) H2 Database Engine", "de.siegmar:fastcsv", "org.eclipse.jetty:jetty-server")
                    .doesNotContain("org.junit");
        }
    }
}
