package lagshop.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SurfaceTest {
    private static final Pattern OWN_TYPE = Pattern.compile("lagshop\\.[\\w.$]+");

    @ParameterizedTest
    @EnumSource
    void allThatWasReleasedIsStillThere(Surface surface) throws IOException {
        Set<String> gone = released(surface);
        assertThat(gone).isNotEmpty();

        gone.removeAll(surface.describe());

        assertThat(gone).as("released, but changed or gone").isEmpty();
    }

    @Test
    void aNewPublicTypeIsListedOnPurpose() throws IOException {
        Set<String> added = new TreeSet<>(
                LibrarySurface.publicTypes().stream().map(Class::getName).toList());
        released(Surface.LIBRARY).forEach(line -> added.remove(line.substring(0, line.indexOf(' '))));

        assertThat(added)
                .as("new public types: move each under an internal package, or list it in %s", Surface.NEW_TYPES)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Surface.NEW_TYPES));
    }

    @Test
    void noPublicSignatureNamesAnInternalType() throws IOException {
        List<String> leaks = Surface.LIBRARY.describe().stream()
                .filter(line ->
                        !OWN_TYPE.matcher(line).results().allMatch(type -> LibrarySurface.isForCallers(type.group())))
                .toList();

        assertThat(leaks).isEmpty();
    }

    private static Set<String> released(Surface surface) throws IOException {
        Set<String> lines = new TreeSet<>();
        try (Stream<Path> releases = Files.list(Surface.RELEASES)) {
            for (Path release : releases.filter(Files::isDirectory).toList()) {
                lines.addAll(Files.readAllLines(surface.fileIn(release)));
            }
        }
        return lines;
    }
}
