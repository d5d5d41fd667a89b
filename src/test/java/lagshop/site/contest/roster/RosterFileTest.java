package lagshop.site.contest.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lagshop.format.SheetWriter;
import lagshop.format.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterFileTest {
    private static RosterFile read(byte[] file) {
        List<List<String>> rows = RosterFile.tidied(Tables.rows(file));
        return RosterFile.read(rows, Layout.guess(rows));
    }

    private static RosterFile read(String lines) {
        return read(lines.getBytes(UTF_8));
    }

    private static List<String> people(RosterFile file) {
        return file.people().stream()
                .map(person -> person.name() + " " + person.ids().values())
                .toList();
    }

    private static void assertTheTwo(RosterFile file) {
        assertThat(file.people())
                .map(person -> person.name() + " " + person.ids().first())
                .containsExactly("Student Ä 007", "Student B 12");
        assertThat(file.skipped()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,id\nStudent Ä,007\nStudent B,12\n",
                "\uFEFFStudent ID;E-mail;Full Name\r\n007;a@example.edu;Student Ä\r\n;;\r\n12;b@example.edu;Student B\r\n",
                "Class list,,\n\nSurname,First name,ID number\nÄ,Student,007\nB,Student,12\n",
                "Students\nName,Vorname,Matrikelnummer\nA\u0308,Student,007\nB,Student,12\n",
                "007\tStudent Ä\n12\tStudent B\n",
                "Nome,Matrícula\nStudent Ä,007\nStudent B,12\n",
                "Nimi,Numero\nStudent Ä,007\nStudent B,12\n",
                "Prénom,Nom,Numéro d’identification\nStudent,Ä,007\nStudent,B,12\n"
            })
    void readsARosterAsSpreadsheetsSaveIt(String text) {
        assertTheTwo(read(text));
    }

    @Test
    void readsWindowsTextAndExcel() {
        String text = "Vorname;Nachname;ID-Nummer;Gruppen\r\nStudent;Ä;007;\r\nStudent;B;12;\r\n";

        assertTheTwo(read(text.getBytes(Charset.forName("windows-1252"))));
        assertTheTwo(read(text.getBytes(StandardCharsets.UTF_16)));
        assertTheTwo(read(SheetWriter.xlsx(
                "Class", List.of(List.of("Name", "ID"), List.of("Student Ä", "007"), List.of("Student B", 12)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Student A\nstudent-2\n", "Name\nStudent A\nstudent-2\n"})
    void aListOfNamesIsNotSplitAtItsSpaces(String text) {
        assertThat(people(read(text))).containsExactly("Student A {}", "student-2 {}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "E-mail\n", "Sähköposti\n"})
    void aListOfAddressesHasNoNames(String heading) {
        assertThat(people(read(heading + "a@example.edu\nb@example.edu\n")))
                .containsExactly(" {EMAIL=a@example.edu}", " {EMAIL=b@example.edu}");
    }

    @Test
    void aCanvasExportKeepsItsIdsAndLosesTheRowsThatAreNoStudents() {
        RosterFile file = read("""
                LastName,FirstName,ID,SIS User ID,SIS Login ID,Integration ID,Section,Lab (7),Final Score
                ,,,,,,,Manual Posting,
                    Points Possible,,,,,,,20.00,(read only)
                A,Student,81,S-1,sa,x1,Monday,EX,
                B,Student,82,,sb,,Friday,,
                Student,Test,99,,0c1d,,Monday,,
                """);

        assertThat(people(file))
                .containsExactly(
                        "Student A {IDENTIFIER=S-1, LOGIN=sa, CANVAS=81, SECTION=Monday}",
                        "Student B {LOGIN=sb, CANVAS=82, SECTION=Friday}");
        assertThat(file.skipped())
                .map(Skipped::reason)
                .containsExactly(
                        "It has no name, identifier or e-mail.",
                        "It is the gradebook's row of points.",
                        "It is Canvas's test student.");
    }

    @Test
    void anIdIsCanvassOnlyInCanvassLayout() {
        assertThat(people(read("Student,ID,Section\nStudent A,81,Monday\n")))
                .containsExactly("Student A {IDENTIFIER=81, SECTION=Monday}");
    }

    @Test
    void moodlesExportsAreKnownByEmailWhereTheNumberIsEmpty() {
        assertThat(people(read("""
                        First name,Last name,ID number,Department,Email address,Suspended,Course total (Real)
                        Student,A,,,a@example.edu,,-
                        Student,B,5,,b@example.edu,,-
                        Student,C,6,,c@example.edu,Yes,-
                        """)))
                .containsExactly("Student A {EMAIL=a@example.edu}", "Student B {IDENTIFIER=5, EMAIL=b@example.edu}");
        assertThat(people(read("Identifier,Full name,Email address\nParticipant 3,Student A,a@example.edu\n")))
                .containsExactly("Student A {EMAIL=a@example.edu, PARTICIPANT=Participant 3}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Total,, | no identifier or e-mail, unlike the others",
                "name,id,email | repeats the headings",
                "Student C,1.23457E+11, | rounded the identifier",
                "Student C,-,nowhere | nowhere is no e-mail address"
            })
    void aBadRowCostsOnlyItself(String row, String cause) {
        RosterFile file = read("name,id,email\nStudent A,1,\n" + row + "\n,2,\n");

        assertThat(file.people()).map(ListedPerson::shownName).containsExactly("Student A", "2");
        assertThat(file.skipped())
                .singleElement()
                .extracting(Skipped::reason)
                .asString()
                .contains(cause);
    }

    @Test
    void eachLimitHoldsToTheCharacterAndTheStudent() {
        RosterFile file = read("name,id\n" + "𠮷".repeat(300) + ",1\n" + "n".repeat(301) + ",2\nA," + "7".repeat(254)
                + "\nB," + "8".repeat(255));

        assertThat(file.people()).map(person -> person.ids().first().charAt(0)).containsExactly('1', '7');
        assertThat(read("name\n" + "student\n".repeat(5000)).people()).hasSize(5000);
        assertThatThrownBy(() -> read("name\n" + "student\n".repeat(5001))).hasMessageContaining("limit is 5,000");
    }

    @Test
    void saysWhenItIsUnsureOfTheNames() {
        assertThat(Layout.guess(Tables.rows("Pupil,A,1\nPupil,B,2\n".getBytes(UTF_8)))
                        .sure())
                .isFalse();
        assertThat(Layout.guess(Tables.rows("Pupil A,1\nPupil B,2\n".getBytes(UTF_8)))
                        .sure())
                .isTrue();
    }
}
