package lagshop.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InstanceRefusalsTest {
    private static final String HEADER = "job,p1,p2,delay\n";

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("", "empty"),
                arguments(HEADER, "no jobs"),
                arguments("{\"jobs\": []}", "no jobs"),
                arguments(HEADER + "A,4,x,9\n", "Line 2, column 3 (p2): expected a number, but found \"x\""),
                arguments(
                        HEADER + "A,4,2,9\n\nB,4,2\n",
                        "Line 4, column 4 (delay): expected a number, but found nothing"),
                arguments(HEADER + "A,4,2,9\nB,,,\n", "Line 3, column 2 (p1)"),
                arguments(HEADER + "A,4,2,9\nB,,,3\n", "Line 3, column 2 (p1)"),
                arguments(HEADER + "A,4,2,9\n\nB,,,\n", "Line 4, column 2 (p1)"),
                arguments("{\"p1\": [4], \"p2\": [2], \"delay\": [1, 2]}", "Value 2 (p1)"),
                arguments(HEADER + "A,NaN,2,9\n", "\"NaN\""),
                arguments(HEADER + "A,4,−2,9\n", "Line 2, column 3 (p2): the time -2 is negative"),
                arguments(
                        HEADER + "A,4,2,9\nA,1,1,1\n",
                        "Line 3, column 1 (job): the job name \"A\" is repeated from line 2"),
                arguments(HEADER + "A,4,2,9\n,1,1,1\n", "expected a job's name"),
                arguments("[[\"\\ud83d\", 4, 2]]", "whole Unicode characters"),
                arguments(HEADER + "A,4,5,2,9\n", "has 5 cells, but the table has 4 columns"),
                arguments("job p1 p2 delay due\nA 4 2 9 50\nB 3 0 60\n", "Line 3 (B 3 0 60) has 4 cells"),
                arguments(HEADER + "\"A,4,2,9\nB,1,1,1\n", "Line 2 has a quote that does not close"),
                arguments(HEADER + "A,0.1234567,2,9\n", "6 decimals"),
                arguments("A,4,2,9\n" + HEADER + "B,3,6,0\n", "stands above the header"),
                arguments("A,4\nB,3,6,0\nC,1,2,3\n", "Line 1, column 3"),
                arguments("4,x,9\n3,6,0\n1,2,3\n5,5,5\n", "Line 1, column 2"),
                arguments("x,2,9\n3,6,0\n1,2,3\n5,5,5\n", "Line 1, column 1"),
                arguments("p1;p2\n2,5;1.5\n", "expected a decimal comma"),
                arguments("p1 (h),p2 (min)\n1,2\n", "different units"),
                arguments("job,p1,delay\nA,4,9\n", "no column of times for machine 2"),
                arguments(
                        "{\"delays\": [7, 8], \"jobs\": [{\"p1\": 4, \"p2\": 2}, {\"p1\": 4, \"p2\": 2}]}",
                        "outside the table"),
                arguments("job,machine,time\nA,1,4\nA,2,2\n", "a row for each operation"),
                arguments("3 4\n1 2 3 4\n5 6 7 8\n", "2 rows of 4 numbers"),
                arguments("4\n1 2 3\n5 6 7\n", "Is a time or a row missing"),
                arguments("3 2\n0 1 1 2\n0 1 1 2\n0 1 1 2\n0 1 1 2\n", "4 rows"),
                arguments("2 3\n0 1 1 2 2 3\n1 1 0 2 2 3\n", "job shop"),
                arguments("job,start1,start2\nA,0,13\n", "looks like a schedule"),
                arguments("job,machine,start\nA,1,0\n", "looks like a schedule"),
                arguments("J1 J2 J3\nJ3 J1 J2\n", "looks like a schedule"),
                arguments("1 2 3 4 5\n3 1 2 5 4\n", "looks like a schedule"),
                arguments("{\"order1\": [\"A\"], \"order2\": [\"A\"]}", "looks like a schedule"),
                arguments(
                        "{\"jobCount\": 1, \"schedule\": [{\"job\": \"A\", \"start1\": 0, \"start2\": 5}]}",
                        "looks like a schedule"),
                arguments(
                        "{\"jobs\": [{\"p1\": 4, \"p2\": 2}, {\"p1\": 4, \"p2\": null}]}",
                        "Item 2 (p2): expected a number"),
                arguments("{\"jobs\": [{\"p1\": 4, \"p2\": 2}, {}]}", "Item 2"),
                arguments("{\"p1\": [4, 3], \"p2\": [2]}", "Value 2 (p2)"),
                arguments("{\"n\": 3, \"p1\": [4, 3], \"p2\": [2, 1]}", "counts \"3\" jobs, but has 2"),
                arguments("{\"jobs\": [{\"p1\": 4, \"p1\": 5, \"p2\": 2}]}", "\"p1\" twice"),
                arguments("{\"jobs\": [{\"p1\": 4,\n \"p2\" 2}]}", "malformed at line 2"),
                arguments("{\"jobs\": [{\"p1\": 4, \"p2\": 2}", "ends too early"),
                arguments("param p1 := 1 4 2 3;\n", "AMPL"),
                arguments("2 2 1\n2 1 1 4 1 2 2\n2 1 1 3 1 2 6\n", ".fjs"),
                arguments("jobs:\n  - p1: 4\n    p2: 2\n", "YAML"),
                arguments("[[4 2]\n ...\n [3 6]]\n", "cut this print short"),
                arguments("jobs = [[(0, 4), (1, 2)], [(1, 3), (0, 6)]]", "job shop"),
                arguments("p1 = [4, 3]\np2 = [2, 6]\ndelay = np.zeros([2])\n", "no list or matrix"),
                arguments("<html><table>", "web page"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void aRefusalNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> Samples.read(text, ""))
                .isInstanceOf(BadInputException.class)
                .isNotInstanceOf(UnsureException.class)
                .hasMessageContaining(cause);
    }

    static Stream<Arguments> asked() {
        return Stream.of(
                arguments(
                        "Peça,Corte,Pintura\nA,6,2\nB,3,7\n",
                        "columns=job,p1,p2 orientation=rows",
                        "A 6 2 0 | B 3 7 0"),
                arguments(
                        "Corte,Pintura\n2,2\n6,2\n3,7\n",
                        "columns=p1,p2 orientation=rows",
                        "1 2 2 0 | 2 6 2 0 | 3 3 7 0"),
                arguments(
                        "[{\"Id\": \"x\", \"Corte\": 6, \"Pintura\": 2}]",
                        "columns=job,p1,p2 orientation=rows",
                        "x 6 2 0"),
                arguments(
                        "Job,A,B,C,D,E\nCut,6,2,8,4,9\nPaint,3,7,6,9,2\n",
                        "columns=job,p1,p2 orientation=columns",
                        "A 6 3 0 | B 2 7 0 | C 8 6 0 | D 4 9 0 | E 9 2 0"),
                arguments(
                        "Job,1,2\nDoor,6,2\nLid,3,7\n", "columns=job,p1,p2 orientation=rows", "Door 6 2 0 | Lid 3 7 0"),
                arguments("0,1\n4,2\n3,6\n", "header=yes", "1 4 2 0 | 2 3 6 0"),
                arguments("M1,Odczekanie,M2\n4,9,2\n", "columns=p1,delay,p2 orientation=rows", "1 4 2 9"),
                arguments(
                        "k,Ak,Wk,Bk\n1,4,9,2\n2,3,0,6\n",
                        "columns=job,p1,delay,p2 orientation=rows",
                        "1 4 2 9 | 2 3 6 0"),
                arguments(
                        "n = 2;\nt = [| 4, 1, 2, 3, 5 | 3, 0, 0, 1, 6 |];",
                        "columns=p1,delay,delay,delay,p2 orientation=rows",
                        "1 4 5 6 | 2 3 6 1"),
                arguments("2\n3\n7 3 9\n4 8 2\n", "orientation=columns", "1 7 4 0 | 2 3 8 0 | 3 9 2 0"),
                arguments(
                        "1,4,2\n2,3,6\n3,5,5\n4,1,3\n",
                        "columns=job,p1,p2 orientation=rows",
                        "1 4 2 0 | 2 3 6 0 | 3 5 5 0 | 4 1 3 0"),
                arguments(
                        "2\n3\n4 2 5 30\t\n1 5 6 41\t\n6 8 9 35\t\n",
                        "columns=p1,p2,delay,skip orientation=rows",
                        "1 4 2 5 | 2 1 5 6 | 3 6 8 9"),
                arguments("job,p1,p2,min lag,max lag\nA,4,2,1,9\n", "max-lags=drop", "A 4 2 1"),
                arguments("{\"maxLag\": 7, \"jobs\": [[4, 2, 1]]}", "max-lags=drop", "1 4 2 1"),
                arguments("p1;p2\n1.250;2\n", "decimal=comma", "1 1250 2 0"),
                arguments("p1,p2\n\"1,250\",2\n", "decimal=point", "1 1250 2 0"),
                arguments("job,p1,p2\nA,4,2\nB,3,6\nTotal,9,9\n", "totals=skip", "A 4 2 0 | B 3 6 0"));
    }

    @ParameterizedTest
    @MethodSource("asked")
    void aGuessIsAskedAboutAndItsAnswerIsEnough(String text, String guess, String jobs) {
        UnsureException doubt = catchThrowableOfType(UnsureException.class, () -> Samples.read(text, ""));
        assertThat(doubt).hasMessageContaining(guess);
        assertThat(doubt.question().guesses()).isEqualTo(Samples.options(guess).chosen());
        assertThat(doubt.question().preview()).isNotEmpty();
        assertThat(Samples.jobs(Samples.read(text, guess))).isEqualTo(jobs);
    }

    static Stream<Arguments> open() {
        return Stream.of(
                arguments("4 2 9\n3 6 0\n5 5 2\n", "orientation=rows", "1 4 2 9 | 2 3 6 0 | 3 5 5 2"),
                arguments("3 3\n4 2 9\n3 6 0\n5 5 2\n", "orientation=rows", "1 4 9 2 | 2 3 0 6 | 3 5 2 5"),
                arguments(
                        "1 2 9\n2 6 0\n3 5 2\n", "columns=p1,p2,delay orientation=rows", "1 1 2 9 | 2 2 6 0 | 3 3 5 2"),
                arguments("T1,4,2,9\nT2,3,6,0\n", "orientation=rows", "T1 4 2 9 | T2 3 6 0"),
                arguments("4 3 5 8\n2 6 5 1\n", "orientation=columns", "1 4 2 0 | 2 3 6 0 | 3 5 5 0 | 4 8 1 0"),
                arguments("p1,weight,p2\n4,9,2\n", "columns=p1,skip,p2", "1 4 2 0"),
                arguments("Corte,Espera,Pintura\n4,9,2\n", "columns=p1,delay,p2", "1 4 2 9"),
                arguments("p1,p2,wait,transport\n4,2,1,8\n", "columns=p1,p2,delay,skip", "1 4 2 1"));
    }

    @ParameterizedTest
    @MethodSource("open")
    void whereNothingFavoursAReadingNoGuessIsOffered(String text, String answer, String jobs) {
        UnsureException doubt = catchThrowableOfType(UnsureException.class, () -> Samples.read(text, ""));
        assertThat(doubt.getMessage()).doesNotContain("guess");
        assertThat(doubt.question().asks()).extracting(Question.Ask::guess).containsOnly("");
        assertThat(Samples.jobs(Samples.read(text, answer))).isEqualTo(jobs);
    }

    @Test
    void theOtherAnswerGivesTheOtherReading() {
        assertThat(Samples.jobs(Samples.read("4 2 9\n3 6 0\n5 5 2\n", "orientation=columns")))
                .isEqualTo("1 4 3 5 | 2 2 6 5 | 3 9 0 2");
        assertThat(Samples.jobs(Samples.read("Corte,Pintura\n6,2\n", "columns=p2,p1")))
                .isEqualTo("1 2 6 0");
        assertThat(Samples.jobs(Samples.read("p1,p2,wait,transport\n4,2,1,8\n", "columns=p1,p2,delay,delay")))
                .isEqualTo("1 4 2 9");
        assertThat(Samples.jobs(Samples.read("p1;p2\n1.250;2\n", "decimal=point")))
                .isEqualTo("1 1.25 2 0");
        assertThat(Samples.jobs(Samples.read("job,p1,p2\nA,4,2\nB,3,6\nTotal,9,9\n", "totals=job")))
                .endsWith("Total 9 9 0");
        assertThat(Samples.jobs(Samples.read("4,5 2\n", "separator=space"))).isEqualTo("1 4.5 2 0");
    }

    @Test
    void maximumLagsAreDroppedOnRequest() {
        for (String text : List.of("p1,p2,lmax,lmin\n4,2,9,1\n", "4,2,1,9\n")) {
            Reading<List<Instance>> reading = Samples.read(text, "max-lags=drop");
            assertThat(Samples.jobs(reading)).isEqualTo("1 4 2 1");
            assertThat(Samples.notes(reading)).contains("maximum lags");
        }
    }

    @Test
    void aChoiceThatCannotHoldIsRefused() {
        assertThatThrownBy(() -> Samples.read("p1,p2,lmax\n4,2,9\n", "max-lags=refuse"))
                .isNotInstanceOf(UnsureException.class)
                .hasMessageContaining("maximum lags");
        assertThatThrownBy(() -> Samples.options("orientation=up")).hasMessageContaining("Expected rows or columns");
        assertThatThrownBy(() -> Samples.read("4,2\n", "columns=p1,p1")).hasMessageContaining("p1 twice");
        assertThatThrownBy(() -> Samples.read("4,2\n", "columns=p1,skip")).hasMessageContaining("no p2");
        assertThatThrownBy(() -> Samples.read("4,2\n", "columns=p1,p2,delay")).hasMessageContaining("2 columns");
        assertThatThrownBy(() -> Samples.read("4,2\n", "encoding=runes")).hasMessageContaining("\"runes\"");
    }

    @Test
    void otherKindsOfFileSayHowToSaveThemInstead() {
        Map<String, byte[]> files = Map.of(
                ".xls", "\320\317\021\340\241\261".getBytes(StandardCharsets.ISO_8859_1),
                "PDF", "%PDF-1.7".getBytes(StandardCharsets.ISO_8859_1),
                ".ods", Samples.zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", ""),
                "neither text", new byte[] {1, 2, 3, 4, (byte) 200, 5, 6});
        files.forEach((kind, bytes) ->
                assertThatThrownBy(() -> Samples.read(bytes)).hasMessageContainingAll(kind, "CSV", ".xlsx"));
        assertThatThrownBy(() -> Samples.read(Samples.zip("a.csv", "4,2"))).hasMessageContaining("Unpack it");
    }
}
