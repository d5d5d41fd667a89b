package lagshop.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFormsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,p1,p2,delay\nDoor,4,2.5,9\nLid,3,6,0\n",
                "\uFEFFjob,p1,p2,delay\r\nDoor,4,2.5,9\r\nLid,3,6,0",
                "job,p1,p2,delay\rDoor,4,2.5,9\rLid,3,6,0\r\032",
                "job;p1;p2;delay\nDoor;4;2,5;9\nLid;3;6;0\n;;;\n",
                "job\tp1\tp2\tdelay\nDoor\t4\t2,5\t9\nLid\t3\t6\t0\n",
                "job\tp1\tp2\tdelay\nDoor\t4\t2.5\t9\nLid\t\t3\t6\t0\n",
                "job|p1|p2|delay\nDoor|4|2.5|9\nLid|3|6|0\n",
                "job  p1 p2 delay\n Door 4  2,5 9 # the slow one\nLid\t3 6 0\n",
                "Job Machine 1 Machine 2 Time lag\n--- --------- --------- --------\nDoor 4 2.5 9\nLid 3 6 0\n\n(2 rows)",
                "sep=;\njob;p1;p2;delay\nDoor;4;2.5;9\nLid;3;6;0\n",
                "\"sep=:\"\njob:p1:p2:delay\nDoor:4:2.5:9\nLid:3:6:0\n",
                "job , p1 , p2 , delay,\n \"Door\" , 4.0 , 25e-1 , +9,\n\"Lid\",\"3\",6., -0,\n",
                "\"job\",\"p1\",\"p2\",\"delay\"\n\"Door\",\"4\",\"2,5\",\"9\"\n\"Lid\",\"3\",\"6\",\"0\"\n\"Total\",\"7\",\"8,5\",\"9\"\n",
                "Week 3,,,\n\n,Times,,\nJOB,P1,P2,DELAY\n,min,min,min\nDoor,4,2.5,9\n\n  \nLid,3,6,0\nTotal,7,8.5,\nMean,3.5,4.25,4.5\n",
                "# 2 jobs, by \"me\"\njob,p1,p2,delay\nDoor,4,2.5,9\n# Frame,1,1,1\n// later\nLid,3,6,0\n,7,8.5,9\n\nSource: the workshop\n",
                ",,,,\n,Name,Transport,m2Time,m1Time\n,Door,9,2.5,4\n,Lid,0,6,3\n",
                "id,job,a,b,l\n7,Door,4,2.5,9\n8,Lid,3,6,0\n",
                "Piece,Processing time on M1 (min),Machine B [min],Min. lag\nDoor,4,2.5,9\nLid,3,6,0\n",
                ",job,machine_0,machine_1,time_lag\n0,Door,4,2.5,9\n1,Lid,3,6,0\n",
                "      p1   p2  delay\nDoor   4  2.5      9\nLid    3    6      0\n",
                "# columns: job delay p1 p2\nDoor 9 4 2.5\nLid 0 3 6\n",
                "#,p1,p2,delay\nDoor,４,2.5,9\nLid,3,6,0\n",
                "## Jobs\n\n| Job | p₁ | p₂ | Lag |\n|-|-:|-:|:-:|\n| **Door** | 4 | 2.5 | 9 |\n| Lid | 3 | 6 | 0 |\n",
                "```csv\njob,p1,p2,delay\nDoor,4,2.5,9\nLid,3,6,0\n```\n",
                "Door,4,2.5,9\nLid,3,6,0\n",
                "2\nDoor 4 2.5 9\nLid 3 6 0\n",
                "Door: 4 2.5 9\nLid: 3 6 0\n",
                "job,p1,p2,delay\nDoor,4,2.5,9\nLid,3,6,0\nSum of all,7,8.5,9\n",
                "Job,Door,Lid,Total\nMachine 1,4,3,7\nMachine 2,2.5,6,8.5\nDelay,9,0,9\n",
                "A title\n\n\tDoor\tLid\np1\t4\t3\nlag\t9\t0\np2\t2.5\t6\n",
                "Job Door Lid\nMachine 1 4 3\nMachine 2 9 0\nMachine 3 2.5 6\n",
                "{\"jobs\": [{\"job\": \"Door\", \"p1\": 4, \"p2\": 2.5, \"delay\": 9}, {\"delay\": 0, \"p2\": 6.0, \"p1\": \"3\", \"job\": \"Lid\"}]}",
                "// jobs\n[{'name': 'Door', 'p': [4, 2.5], 'lag': 9}, {'name': 'Lid', 'p': [3, 6], 'lag': 0},]",
                "```json\n[[\"job\", \"p1\", \"p2\", \"delay\"], [\"Door\", 4, 2.5, 9], [\"Lid\", 3, 6, 0]]\n```",
                "[[\"Door\", 4, 2.5, 9], [\"Lid\", 3, 6, 0]]",
                "{\"job\": \"Door\", \"p1\": 4, \"p2\": 2.5, \"delay\": 9}\n{\"job\": \"Lid\", \"p1\": 3, \"p2\": 6, \"delay\": 0}\n",
                "{\"jobs\": [\"Door\", \"Lid\"], \"p1\": [4, 3], \"p2\": [2.5, 6], \"delays\": [9, 0]}",
                "{\"Door\": {\"p1\": 4, \"p2\": 2.5, \"delay\": 9}, \"Lid\": {\"p1\": 3, \"p2\": 6, \"delay\": 0}}",
                "{\"jobs\": {\"Door\": [4, 2.5, 9], \"Lid\": [3, 6, 0]}}",
                "{\"columns\": [\"job\", \"delay\", \"p1\", \"p2\"], \"data\": [[\"Door\", 9, 4, 2.5], [\"Lid\", 0, 3, 6]]}",
            })
    void everySpellingOfOneInstanceReadsTheSame(String text) {
        assertThat(Samples.jobs(Samples.read(text, ""))).isEqualTo("Door 4 2.5 9 | Lid 3 6 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\": 10, \"b\": 4, \"delays\": [7, 19, 8]}",
                "{\"a\": 10, \"b\": 4, \"jobs\": [{\"delay\": 7}, {\"delay\": 19}, {\"delay\": 8}]}",
                "a = 10\nb = 4\ndelays = 7, 19, 8\n",
                "a=10, b=4, delays: 7 19 8",
                "a,10\nb,4\ndelays,7,19,8\n",
                "a 10\nb 4\nl 7 19 8\n",
                "a,b,delay\n10,4,7\n,,19\n,,8\n",
                "a;10\nb;4\njob;delay\n1;7\n2;19\n3;8\n",
                "10 4\n7 19 8\n",
                "3 10 4\n7\n19\n8\n",
            })
    void fixedTimesAreGivenOnce(String text) {
        Reading<List<Instance>> reading = Samples.read(text, "");
        assertThat(Samples.jobs(reading)).isEqualTo("1 10 4 7 | 2 10 4 19 | 3 10 4 8");
        assertThat(Samples.notes(reading)).contains("Every job has p1 = 10 and p2 = 4");
    }

    static Stream<Arguments> noted() {
        return Stream.of(
                arguments("p1,p2\n4,2\n", "1 4 2 0", "all delays are 0"),
                arguments("job,p1,p2\n\033[31mA,4,2\n", "\033[31mA 4 2 0", "control characters"),
                arguments("job,m1Time,m2Time,buffer,due\nA,4,2,1,90\n", "A 4 2 0", "Not used: \"buffer\" and \"due\""),
                arguments("4,2,9\n3,6,0\n", "1 4 2 9 | 2 3 6 0", "read as p1, p2, delay"),
                arguments("4,5 2 9\n3 6,5 0\n", "1 4.5 2 9 | 2 3 6.5 0", "decimal mark"),
                arguments("1 4 2 9\n2 3 6 0\n", "1 4 2 9 | 2 3 6 0", "read as job, p1, p2, delay"),
                arguments(
                        "7 3 9 4 6\n4 8 2 7 5\n",
                        "1 7 4 0 | 2 3 8 0 | 3 9 2 0 | 4 4 7 0 | 5 6 5 0",
                        "Each column was read as a job"),
                arguments("3\n1 2 9\n2 6 0\n4 5 2\n", "1 1 2 9 | 2 2 6 0 | 3 4 5 2", "no header"),
                arguments("1,2\n3,6\n4,1\n", "1 1 2 0 | 2 3 6 0 | 3 4 1 0", "set header=yes"),
                arguments("Numer,M1,M2\n2,4,2\n1,3,6\n", "2 4 2 0 | 1 3 6 0", "all delays"),
                arguments("Numer,M1,M2\n3,4,2\n1,3,6\n", "1 4 2 0 | 2 3 6 0", "Not used: \"Numer\""),
                arguments("Job,A,B,C\nM1,6,2,8\nM2,3,7,6\n", "A 6 3 0 | B 2 7 0 | C 8 6 0", "Each column"),
                arguments("Job,P1,P2,P3\nM1,6,2,8\nM2,3,7,6\n", "P1 6 3 0 | P2 2 7 0 | P3 8 6 0", "Each column"),
                arguments("Job,1,2,3\nA,6,2,8\nB,3,7,6\n", "1 6 3 0 | 2 2 7 0 | 3 8 6 0", "Each column"),
                arguments("a,1,2,3\nb,4,5,6\nc,7,8,9\n", "a 1 2 3 | b 4 5 6 | c 7 8 9", "read as job, p1"),
                arguments(
                        "job       p1  p2\nBig door  4   2\nLid       3   6\n",
                        "Big door 4 2 0 | Lid 3 6 0",
                        "all delays"),
                arguments("p1,p2,delay\n\"1,234.5\",\"2,000\",0\n", "1 1234.5 2000 0", "Thousands"),
                arguments("p1;p2;delay\n1.234,5;2.000;1\u00A0000\n", "1 1234.5 2000 1000", "Thousands"),
                arguments("p1\tp2\n1.250\t2\n", "1 1.25 2 0", "decimal=comma"),
                arguments("job,p1,p2\nA,4,2\n#B,3,6\n", "A 4 2 0", "Skipped as a comment: line 3"),
                arguments("job,p1,p2\n#1,4,2\nB,3,6\n", "#1 4 2 0 | B 3 6 0", "all delays"),
                arguments("job,p1,p2\n#A,4,2\n#B,3,6\n", "#A 4 2 0 | #B 3 6 0", "all delays"),
                arguments("job,p1,p2\nA,4,2\nB,3,6\nTotal,1,5\n", "A 4 2 0 | B 3 6 0 | Total 1 5 0", "read as a job"),
                arguments("job,p1,p2\nTotal,4,2\nB,3,6\n", "Total 4 2 0 | B 3 6 0", "read as a job"),
                arguments(
                        "{\"p1\": [4, 3], \"p2\": [2, 6], \"lag\": 5}", "1 4 2 5 | 2 3 6 5", "Every job has delay = 5"),
                arguments(
                        "{\"p\": [[4, 3, 5], [2, 6, 1]], \"l\": [9, 0, 7], \"m\": 2}",
                        "1 4 2 9 | 2 3 6 0 | 3 5 1 7",
                        "\"m\""),
                arguments(
                        "{\"p\": [[4, 2], [3, 6], [5, 1]], \"l\": [9, 0, 7], \"m\": 2}",
                        "1 4 2 9 | 2 3 6 0 | 3 5 1 7",
                        "\"m\""),
                arguments("2 jobs, 2 machines\n4 2 9\n3 6 0\n", "1 4 2 9 | 2 3 6 0", "Skipped above"),
                arguments("job,p1,p2\n,4,2\n,4,2\n", "1 4 2 0 | 2 4 2 0", "names are all empty"),
                arguments("p1,p2\n4,2\n\np1,p2\n3,6\n", "1 4 2 0 || 1 3 6 0", "instance of its own"),
                arguments("[{\"jobs\": [[4, 2, 9]]}, {\"p1\": [3], \"p2\": [6]}]", "1 4 2 9 || 1 3 6 0", "all delays"),
                arguments(
                        "{\"due\": 5, \"jobs\": [{\"p1\": 4, \"p2\": 2, \"delay\": 1}]}",
                        "1 4 2 1",
                        "Not used: the key \"due\""),
                arguments("a = 2,5; b = 1; delays = 1,5; 3", "1 2.5 1 1.5 | 2 2.5 1 3", "decimal mark"));
    }

    @ParameterizedTest
    @MethodSource("noted")
    void aNoteTellsWhatWasAssumed(String text, String jobs, String note) {
        Reading<List<Instance>> reading = Samples.read(text, "");
        assertThat(Samples.jobs(reading)).isEqualTo(jobs);
        assertThat(Samples.notes(reading)).contains(note);
    }

    @Test
    void theContractsFormsGetNoNotes() {
        assertThat(Samples.read("job,p1,p2,delay\nJ1,1.125,4,19\n", "").notes()).isEmpty();
        assertThat(Samples.read("p1,p2,delay\n1,1,0\n1,1,0\n2,2,0\n", "").notes())
                .isEmpty();
        assertThat(Samples.read("{\"name\": \"x\", \"jobs\": [{\"p1\": 1.125, \"p2\": 4, \"delay\": 19}]}", "")
                        .notes())
                .isEmpty();
    }

    @Test
    void theNameComesFromTheContentAlone() {
        assertThat(Samples.instance("Week 3;;\np1;p2\n4;2\n").name()).isEqualTo("Week 3");
        assertThat(Samples.instance("{\"name\": \"Week 4\", \"jobs\": [[4, 2]]}")
                        .name())
                .isEqualTo("Week 4");
        assertThat(InstanceReader.read(new byte[] {'4', ',', '2'}, "week.csv", ReadOptions.site())
                        .value()
                        .get(0)
                        .name())
                .isEmpty();
    }
}
