package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import lagshop.judge.Judge;
import lagshop.judge.Violation;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleReaderTest {
    private static final String JOBS = "job,p1,p2,delay\nJ1,4,2,9\nJ2,3,6,0\nJ3,5,5,2\n";
    private static final String NUMBERED = "p1,p2,delay\n4,2,9\n3,6,0\n5,5,2\n";

    private static Reading<Answer> read(String instance, String text, String choices) {
        return ScheduleReader.read(text.getBytes(UTF_8), Samples.instance(instance), Samples.options(choices));
    }

    private static String read(String instance, String text) {
        return Samples.spelled(read(instance, text, "").value());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,start1,start2\nJ1,0,13\nJ2,4,7\nJ3,7,15.5\n",
                "\uFEFFMy schedule;;\r\nStart M2;Job;Start M1\r\n13;j1;0\r\n7;j2;4\r\n15,5;j3;7\r\n;Makespan;20,5\r\n",
                "job s1 c1 s2 c2\n0 0 4 13 15\n1 4 7 7 13\n2 7 12 15.5 20.5\nMakespan: 20.5\n",
                "J1,0,13\nJ2,4,7\nJ3,7,15.5\n",
                "1 0 13\n2 4 7\n3 7 15.5\n",
                "start1,start2\n0,13\n4,7\n7,15.5\n",
                "job,p1,p2,delay,start1,start2\nJ1,4,2,9,0,13\nJ2,3,6,0,4,7\nJ3,5,5,2,7,15.5\n",
                "job,J1,J2,J3\nstart1,0,4,7\nstart2,13,7,15.5\n",
                "job,machine,start,end\nJ1,1,0,4\nJ1,2,13,15\nJ2,M1,4,7\nJ2,Machine 2,7,\nJ3,A,7,12.0000001\nJ3,B,15.5,20.5\n",
                "machine\tjob\tstart\n0\t0\t0\n0\t1\t4\n0\t2\t7\n1\t0\t13\n1\t1\t7\n1\t2\t15.5\n",
                "J1 1 0\nJ1 2 13\nJ2 1 4\nJ2 2 7\nJ3 1 7\nJ3 2 15.5\n",
                "{\"schedule\": [{\"job\": \"J1\", \"start1\": 0, \"start2\": 13}, {\"job\": \"J2\", \"start1\": 4, \"start2\": 7}, {\"job\": \"J3\", \"start1\": 7, \"start2\": 15.5}]}",
                "[{\"job\": 1, \"start\": [0, 13]}, {\"job\": 2, \"start\": [4, 7]}, {\"job\": 3, \"start\": [7, 15.5]}]",
                "[[\"J1\", 0, 13], [\"J2\", 4, 7], [\"J3\", 7, 15.5]]",
                "{\"makespan\": 20.5, \"start1\": [0, 4, 7], \"start2\": [13, 7, 15.5]}",
                "{\"start1\": {\"J1\": 0, \"J2\": 4, \"J3\": 7}, \"start2\": {\"J1\": 13, \"J2\": 7, \"J3\": 15.5}}",
                "start1 = [0, 4, 7];\nstart2 = [13, 7, 15.5];\nmakespan = 20.5;\n----------\n==========\n",
            })
    void everySpellingOfStartTimesReadsTheSame(String text) {
        assertThat(read(JOBS, text)).isEqualTo("J1@0 J2@4 J3@7 / J1@13 J2@7 J3@15.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "J3,J1,J2\nJ2,J3,J1\n",
                "j3 j1 j2\r\n\r\nj2\tj3\tj1",
                "J3 -> J1 -> J2\nJ2→J3→J1\n",
                "3-1-2\n2-3-1\n",
                "20\nJob 3, Job 1, Job 2\nJ2, J3, J1.\n",
                "3\n3 1 2\n2 3 1\n",
                "[3, 1, 2]\n[2, 3, 1]\n",
                "[2 0 1]\n[1 2\n 0]\n",
                "[[3 1 2]\n [2 3 1]]\n",
                "([3, 1, 2], [2, 3, 1]) 20\n",
                "[np.int64(2), np.int64(0), np.int64(1)]\narray([1., 2., 0.])\n",
                "order1 = ['J3', 'J1', 'J2']\norder2 = ('J2', 'J3', 'J1')\n",
                "# best so far\nMachine 2: J2, J3, J1\nMachine 1: J3, J1, J2\nMakespan: 20\n",
                "Results for week 3\nM0 2 0 1\nM1 1 2 0\nTime: 0.3 s\n",
                "Machine 1:\nJ3 J1\nJ2\nMachine 2:\nJ2 J3 J1\n",
                "Position;1;2;3\nM1;J3;J1;J2\nM2;J2;J3;J1\n",
                "| Machine 1 | J3 | J1 | J2 |\n|---|---|---|---|\n| Machine 2 | J2 | J3 | J1 |\n",
                "position,order1,order2\n1,J3,J2\n2,J1,J3\n3,J2,J1\n",
                "Machine 1,Machine 2\n3,2\n1,3\n2,1\n",
                "J3,J2\nJ1,J3\nJ2,J1\n",
                "{\"order2\": [\"J2\", \"J3\", \"J1\"], \"order1\": [\"J3\", \"J1\", \"J2\"]}",
                "{\"machine1\": [2, 0, 1], \"machine2\": \"1 2 0\"}",
                "[[\"J3\", \"J1\", \"J2\"], [\"J2\", \"J3\", \"J1\"]]",
            })
    void everySpellingOfTwoOrdersReadsTheSame(String text) {
        assertThat(read(JOBS, text)).isEqualTo("J3 J1 J2 / J2 J3 J1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "J3 J1 J2",
                "J3\nJ1\nJ2\n",
                "job\nJ3\nJ1\nJ2\n",
                "[3, 1, 2]",
                "[3 1 2]",
                "{3, 1, 2}",
                "Best sequence: J3 > J1 > J2\nCmax = 22\n",
                "{\"order1\": [3, 1, 2]}"
            })
    void oneOrderServesBothMachines(String text) {
        Reading<Answer> reading = read(JOBS, text, "");
        assertThat(Samples.spelled(reading.value())).isEqualTo("J3 J1 J2 / J3 J1 J2");
        assertThat(Samples.notes(reading)).contains("one order");
    }

    static Stream<Arguments> judged() {
        return Stream.of(
                arguments(JOBS, "J1 J2 J9\nJ1 J1 J2\n", "J1 J2 J9 / J1 J1 J2"),
                arguments(JOBS, "J1,J2,J3\nX,Y,Z\n", "J1 J2 J3 / X Y Z"),
                arguments(JOBS, "X,Y,Z\nJ1,J2,J3\n", "X Y Z / J1 J2 J3"),
                arguments(JOBS, "J1\nJ2\n", "J1 / J2"),
                arguments(JOBS, "My plan for today\nJ1,0,13\nJ2,4,7\n", "J1@0 J2@4 / J1@13 J2@7"),
                arguments(JOBS, "1 2\n2 1\n", "1 2 / 2 1"),
                arguments(JOBS, "1 3\n3 1\n", "J1 J3 / J3 J1"),
                arguments(JOBS, "0 1 2\n1 2 3\n", "0 1 2 / 1 2 3"),
                arguments(JOBS, "{\"order1\": [\"J1\"], \"order2\": []}", "J1 / "),
                arguments(JOBS, "job,start1,start2\nJ1,-1,13\nJ1,0,2\nX,4,7\n", "J1@-1 J1@0 X@4 / J1@13 J1@2 X@7"),
                arguments(JOBS, "job,start1,start2\n", " / "),
                arguments(JOBS, "job,machine,start\nJ1,1,11.9999999\n", "J1@11.9999999 / "),
                arguments("job,p1,p2\n:=:,4,2\n", ":=:\n:=:\n", ":=: / :=:"),
                arguments("job,p1,p2\nx : y,4,2\nz,1,1\n", "x : y,z", "x : y z / x : y z"),
                arguments(NUMBERED, "2 : 3 1 2\n1 : 1 2 3\n", "1 2 3 / 3 1 2"),
                arguments(NUMBERED, "0 2 1\n", "1 3 2 / 1 3 2"),
                arguments(NUMBERED, "0 2\n", "0 2 / 0 2"),
                arguments(NUMBERED, "1 2 9\n1 2 3\n", "1 2 9 / 1 2 3"),
                arguments(NUMBERED, "J3 -> J1 -> J2", "3 1 2 / 3 1 2"),
                arguments(NUMBERED, "1,0,13\n2,4,7\n3,7,15\n", "1@0 2@4 3@7 / 1@13 2@7 3@15"),
                arguments("p1,p2\n4,2\n3,6\n", "1,0,4\n2,4,7\n", "1@0 2@4 / 1@4 2@7"),
                arguments("job,p1,p2\nx,4,2\nX,3,6\nÜ,1,1\n", "X x u\u0308", "X x Ü / X x Ü"),
                arguments("job,p1,p2\nab,4,2\nAB,3,6\n", "Ab ab", "Ab ab / Ab ab"),
                arguments("job,p1,p2\na,4,2\nb,3,6\ndelay,1,1\n", "a,b,delay\nb,a,delay", "a b delay / b a delay"),
                arguments("job,p1,p2\nM1,4,2\nM2,3,6\n", "M2 M1\nM1 M2", "M2 M1 / M1 M2"),
                arguments("job,p1,p2\n007,4,2\n010,3,6\n", "10 7", "010 007 / 010 007"),
                arguments(
                        "job,p1,p2\nBig door,4,2\n\"Lid, red\",3,6\n#1,1,1\n",
                        "#1,\"Lid, red\",Big door",
                        "#1 Lid, red Big door / #1 Lid, red Big door"));
    }

    @ParameterizedTest
    @MethodSource("judged")
    void namesAreResolvedOnlyWhereTheWholeSetDecidesAndFaultsGoToTheJudge(String instance, String text, String answer) {
        assertThat(read(instance, text)).isEqualTo(answer);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("", "empty"),
                arguments(JOBS, "looks like an instance"),
                arguments("J1,4,2,9\nJ2,3,6,0\nJ3,5,5,2\n", "looks like an instance"),
                arguments("3\n4 2 9\n3 6 0\n5 5 2\n", "looks like an instance"),
                arguments("Job,J1,J2,J3\nM1,4,3,5\nM2,2,6,5\n", "looks like an instance"),
                arguments("{\"jobs\": [{\"p1\": 1, \"p2\": 2}]}", "looks like an instance"),
                arguments("{\"a\": 1, \"b\": 2, \"delays\": [1, 2, 3]}", "looks like an instance"),
                arguments(
                        "job,start1,start2\nJ1,0,soon\n",
                        "Line 2, column 3 (start2): expected a number, but found \"soon\""),
                arguments("job,start1,start2\nJ1,0,13\nJ2,4\n", "Line 3, column 3 (start2)"),
                arguments("job,start1\nJ1,0\n", "needs start1 and start2"),
                arguments("job,start1,start2\nJ1,0,1e-21\n", "20 decimals"),
                arguments(
                        "job,machine,start,end\nJ1,1,0,5\n",
                        "expected the end 4, since J1 starts at 0 and takes 4 on machine 1"),
                arguments("job,machine,start\nJ1,3,0\n", "expected machine 1 or 2"),
                arguments("start1,start2\n0,13\n", "Add a job column"),
                arguments("J1 J2 J3\nJ1 J2 J3\nJ1 J2 J3\n", "neither start times"),
                arguments("M1: J1 J2 J3\nM1: J1 J2 J3\n", "one for machine 2"),
                arguments("[3, 1,", "ends too early"),
                arguments(
                        "{\"name\": \"x\", \"order1\": [1, 2, 3]}\n{\"name\": \"y\", \"order1\": [3, 2, 1]}",
                        "2 schedules"),
                arguments("position = [2, 3, 1];\n----------\n", "\"position\" is no order"),
                arguments("Job: 1 2 3\nRank: 2 3 1\n", "\"Rank\" is no order"),
                arguments("=====UNSATISFIABLE=====\n", "MiniZinc's report"),
                arguments("{\"type\": \"solution\", \"output\": {}}\n", "--json-stream"),
                arguments("# Objective value = 9\nC0 1\nC1 4\n", "Gurobi's .sol"),
                arguments("Optimal - objective value 22\n 1 s_1 4 0\n", "CBC"),
                arguments("<?xml version=\"1.0\"?>\n<CPLEXSolution>", "CPLEX"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void aRefusalNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> read(JOBS, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void headersInAnotherLanguageAreAskedAbout() {
        String text = "Auftrag;Beginn Säge;Beginn Lack\nJ1;0;13\nJ2;4;7\nJ3;7;15\n";
        assertThatThrownBy(() -> read(JOBS, text))
                .isInstanceOf(UnsureException.class)
                .hasMessageContaining("columns=job,start1,start2");
        assertThat(Samples.spelled(read(JOBS, text, "columns=job,start2,start1").value()))
                .isEqualTo("J1@13 J2@7 J3@15 / J1@0 J2@4 J3@7");
    }

    @Test
    void numbersForJobsThatAreListedOutOfOrderAreAskedAbout() {
        String shuffled = "job,p1,p2\nJ2,4,2\nJ3,3,6\nJ1,5,5\n";
        assertThatThrownBy(() -> read(shuffled, "1 2 3"))
                .isInstanceOf(UnsureException.class)
                .hasMessageContaining("job-numbers");
        assertThat(Samples.spelled(read(shuffled, "1 2 3", "job-numbers=name").value()))
                .startsWith("J1 J2 J3");
        assertThat(Samples.spelled(
                        read(shuffled, "1 2 3", "job-numbers=position").value()))
                .startsWith("J2 J3 J1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Given: J1 J2 J3\nSorted: J3 J1 J2\n",
                "Before\n1 2 3\nAfter\n3 1 2\n",
                "# old\n1 2 3\n# new\n3 1 2\n",
                "1 2 3\nMakespan: 25\n3 1 2\nMakespan: 22\n",
                "{\"old\": [1, 2, 3], \"new\": [3, 1, 2]}"
            })
    void listsThatNameNoMachinesAreAskedAboutWithNoGuess(String text) {
        UnsureException doubt = catchThrowableOfType(UnsureException.class, () -> read(JOBS, text));
        assertThat(doubt.question().guesses()).isEmpty();
        assertThat(doubt.getMessage()).contains("option lists").doesNotContain("guess");
        assertThat(Samples.spelled(read(JOBS, text, "lists=orders").value())).isEqualTo("J1 J2 J3 / J3 J1 J2");
        assertThat(Samples.spelled(read(JOBS, text, "lists=first").value())).isEqualTo("J1 J2 J3 / J1 J2 J3");
        assertThat(Samples.spelled(read(JOBS, text, "lists=last").value())).isEqualTo("J3 J1 J2 / J3 J1 J2");
    }

    static Stream<Arguments> explained() {
        return Stream.of(
                arguments("2 0 1\n1 2 0\n", "two orders, jobs counted from 0"),
                arguments("3 1 2\n", "one order for both machines, jobs counted from 1"),
                arguments("job,start1,start2\nJ1,0,13\n", "start times, jobs by name"),
                arguments("job,end1,end2\nJ1,4,15\n", "end times, jobs by name"),
                arguments("start1 = [0, 4, 7];\nstart2 = [13, 7, 15];\n", "start times, jobs in the instance's order"),
                arguments(
                        "[J1, J2, J3]\n----------\n[J3, J1, J2]\n----------\n",
                        "one order for both machines, jobs by name, the last of 2 solutions"));
    }

    @ParameterizedTest
    @MethodSource("explained")
    void aLineSaysHowTheAnswerWasRead(String text, String line) {
        assertThat(ScheduleReader.explain(text.getBytes(UTF_8), Samples.instance(JOBS), ReadOptions.site())
                        .value()
                        .readAs())
                .isEqualTo(line);
    }

    @Test
    void aSolversRoundingErrorIsJudgedAsGivenWithAdvice() {
        Answer answer = read(JOBS, "job,start1,start2\nJ1,0,12.9999999\nJ2,4,20\nJ3,7,30\n", "")
                .value();
        assertThat(Judge.check(Samples.instance(JOBS), answer).violations())
                .singleElement()
                .extracting(Violation::message)
                .asString()
                .contains("orders");
    }

    @Test
    void theContractsFormsGetNoNotes() {
        assertThat(read(JOBS, "job,start1,start2\nJ1,0,13\n", "").notes()).isEmpty();
        assertThat(read(JOBS, "J1 J2 J3\nJ3 J2 J1\n", "").notes()).isEmpty();
    }
}
