package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final List<List<String>> ROSTER =
            List.of(List.of("name", "id"), List.of("Stüdent, One", "007"), List.of("-student two"));

    @Test
    void aRosterReadsTheSameHoweverItWasSaved() {
        for (byte[] bytes : List.of(
                SheetWriter.csv(ROSTER),
                SheetWriter.xlsx("Class", ROSTER),
                "name;id\r\nStüdent, One;007\r\n;\r\n-student two;\r\n".getBytes(Charset.forName("windows-1252")),
                "name\tid\n Stüdent, One \t007\n-student two\n".getBytes(UTF_16))) {
            assertThat(Tables.rows(bytes)).isEqualTo(ROSTER);
        }
    }

    @Test
    void spacesNeverSeparate() {
        assertThat(Tables.rows("student one\nstudent two\n".getBytes(UTF_8)))
                .containsExactly(List.of("student one"), List.of("student two"));
    }
}
