package lagshop.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lagshop.certificate.Certificate;
import lagshop.certificate.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Certificates as the releases wrote them. */
class IssuedCertificatesTest {
    static List<Path> issued() throws IOException {
        try (Stream<Path> files = Files.walk(Surface.RELEASES)) {
            return files.filter(file -> file.getParent().endsWith("certificates"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("issued")
    void itStillHolds(Path file) throws IOException {
        assertThat(Verifier.verify(Files.readAllBytes(file)).faults()).isEmpty();
    }

    @Test
    void theyCoverEveryAlgorithmAndBoundOfTheFirstRelease() throws IOException {
        List<Certificate> certificates = new ArrayList<>();
        for (Path file : issued()) {
            certificates.add(Verifier.verify(Files.readAllBytes(file)).certificate());
        }

        assertThat(certificates)
                .extracting(Certificate::algorithm)
                .contains("special", "proportionate", "short", "johnson", "search", "best");
        assertThat(certificates)
                .flatExtracting(certificate -> certificate.bounds().witnessed())
                .extracting(bound -> bound.witness().kind())
                .contains("paper", "one-machine", "window", "threshold", "weighted", "price");
        assertThat(certificates)
                .extracting(certificate -> certificate.bounds().kind())
                .contains("price", "exhaustive search");
    }
}
