package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lagshop.model.BadInputException;
import org.junit.jupiter.api.Test;

class ArchiveTest {
    @Test
    void foldersAndTheExtrasOfMacAndWindowsAreSkipped() {
        byte[] zip = Samples.zip(
                "week/",
                "",
                "week/Tu\u0308r.csv",
                "1 2",
                "__MACOSX/week/._a.csv",
                "x",
                "week/.DS_Store",
                "x",
                "week\\b.txt",
                "2 1",
                "Thumbs.db",
                "x",
                "~$b.xlsx",
                "x");
        assertThat(Archive.isArchive(zip)).isTrue();
        assertThat(Archive.entries(zip))
                .extracting(entry -> entry.path() + "=" + new String(entry.bytes(), UTF_8))
                .containsExactly("week/Tür.csv=1 2", "week/b.txt=2 1");
    }

    @Test
    void namesInWindowsCodePageAreRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM850"))) {
            zip.putNextEntry(new ZipEntry("Tür.csv"));
        }
        assertThat(Archive.entries(bytes.toByteArray()))
                .extracting(Archive.Entry::path)
                .containsExactly("Tür.csv");
    }

    @Test
    void aWorkbookOrTextIsNoArchive() {
        assertThat(Archive.isArchive(SheetWriter.xlsx("One", List.of(List.of(1)))))
                .isFalse();
        assertThat(Archive.isArchive("PK,1,2".getBytes(UTF_8))).isFalse();
    }

    @Test
    void theLimitCountsAllEntriesTogether() {
        String part = "0".repeat(17 << 20);
        assertThatThrownBy(() -> Archive.entries(Samples.zip("a", part, "b", part)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("32 MB");
    }

    @Test
    void aZipCutShortIsRefused() {
        byte[] cut = Arrays.copyOf(Samples.zip("a.csv", "1 2 3"), 40);
        assertThatThrownBy(() -> Archive.entries(cut))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut short");
    }
}
