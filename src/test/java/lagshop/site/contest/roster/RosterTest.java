package lagshop.site.contest.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lagshop.format.SheetWriter;
import lagshop.format.Tables;
import lagshop.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static final List<Roster.Student> TWO =
            List.of(new Roster.Student("Student Ä", "007"), new Roster.Student("Student B", "12"));

    private static List<Roster.Student> read(byte[] file) {
        return Roster.read(Tables.rows(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,id\nStudent Ä,007\nStudent B,12\n",
                "\uFEFFStudent ID;E-mail;Full Name\r\n007;a@example.edu;Student Ä\r\n;;\r\n12;b@example.edu;Student B\r\n",
                "Class list,,\n\nSurname,First name,ID number\nÄ,Student,007\nB,Student,12\n",
                "007\tStudent Ä\n12\tStudent B\n",
                "Nome,Matrícula\nStudent Ä,007\nStudent B,12\n"
            })
    void readsARosterAsSpreadsheetsSaveIt(String text) {
        assertThat(read(text.getBytes(UTF_8))).isEqualTo(TWO);
    }

    @Test
    void readsWindowsTextAndExcel() {
        String text = "name;id\r\nStudent Ä;007\r\nStudent B;12\r\n";
        assertThat(read(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(TWO);
        assertThat(read(text.getBytes(StandardCharsets.UTF_16))).isEqualTo(TWO);
        assertThat(read(SheetWriter.xlsx(
                        "Class",
                        List.of(List.of("Name", "ID"), List.of("Student Ä", "007"), List.of("Student B", 12)))))
                .isEqualTo(TWO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Student A\nStudent B\n", "Name\nStudent A\nStudent B\n"})
    void aListOfNamesIsNotSplitAtItsSpaces(String text) {
        assertThat(read(text.getBytes(UTF_8)))
                .containsExactly(new Roster.Student("Student A", ""), new Roster.Student("Student B", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,id/Student A,1/Student B,1 | repeats the identifier 1",
                "name,id/,1 | has no name",
                "Pupil,A,1/Pupil,B,2 | which column holds the names",
                "Student,ID/Points Possible,/Student A,1 | has no identifier",
                "name,id | 0 students"
            })
    void refusesWhatItCannotBeSureOf(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
