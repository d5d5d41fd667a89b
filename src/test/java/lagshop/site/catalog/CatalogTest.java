package lagshop.site.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.certificate.Certificate;
import lagshop.certificate.Verification;
import lagshop.certificate.Verifier;
import lagshop.format.ReadOptions;
import lagshop.format.Tables;
import lagshop.model.Fraction;
import lagshop.model.Times;
import lagshop.site.Puzzle;
import lagshop.site.submission.Judged;
import lagshop.testing.PythonChecker;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("store")
class CatalogTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static Certificate verified(byte[] file) {
        Verification verification = Verifier.verify(file);
        assertThat(verification.faults()).isEmpty();
        return verification.certificate();
    }

    @Test
    void theSameJobsGetTheSameUnlistedLinkInAnyForm() {
        String id = site.upload("job,p1,p2,delay\nTür,2.50,4,6\nDeckel,3,1.5,0\n");
        String json =
                "{\"name\": \"Other\", \"jobs\": [{\"job\": \"Tür\", \"p1\": 2.5, \"p2\": 4, \"delay\": 6}, {\"job\": \"Deckel\", \"p1\": 3, \"p2\": 1.5, \"delay\": 0}]}";

        assertThat(site.visitor()
                        .upload("/api/v1/instances", "x.json", json.getBytes(UTF_8))
                        .json()
                        .get("id")
                        .asText())
                .isEqualTo(id);
        assertThat(site.visitor().form("/instances", "text", json).location()).isEqualTo("/i/" + id);
        assertThat(site.upload("job,p1,p2,delay\nTür,2.5,4,6\nDeckel,3,1.5,0.1\n"))
                .isNotEqualTo(id)
                .hasSize(14);
        assertThat(site.visitor().get("/library").text()
                        + site.visitor().get("/api/v1/instances").text())
                .doesNotContain(id);
        assertThat(site.visitor().get("/api/v1/instances/" + id).text())
                .contains(
                        "{\"job\":\"Tür\",\"p1\":2.5,\"p2\":4,\"delay\":6}", "\"lowerBound\":12.5", "\"optimal\":true");
    }

    @Test
    void anUnlistedInstanceIsNotGivenAwayByItsSubmittersPage() {
        Puzzle puzzle = Puzzle.fresh();
        String id = site.upload(puzzle.csv());
        TestClient student = site.student();
        student.post("/api/v1/instances/" + id + "/submissions", puzzle.optimal())
                .expect(201);
        student.post("/api/v1/instances/two-orders/submissions", "J1 J2 J3 J4 J5 J6")
                .expect(201);

        assertThat(student.get("/u/" + student.user().id()).text()).contains(id, "two-orders");
        assertThat(site.visitor().get("/u/" + student.user().id()).text())
                .contains("two-orders", "private")
                .doesNotContain(id);
    }

    @Test
    void badInputNamesItsPlaceStoresNothingAndKeepsWhatWasTyped() {
        String text = "job,p1,p2,delay\nJ1,1,2,3\nJ2,4,five,6\n";
        int before = site.stores().instances().newestUnlisted(1000).size();

        assertThat(site.visitor().post("/api/v1/instances", text).problem(422))
                .containsIgnoringCase("line 3")
                .contains("p2", "five");
        assertThat(site.visitor().form("/instances", "text", text).expect(422).text())
                .contains(text, "five");
        assertThat(site.visitor()
                        .form("/instances/generate", "family", "unit", "jobs", "100001")
                        .expect(422)
                        .words())
                .contains("from 1 to 100,000");
        assertThat(site.stores().instances().newestUnlisted(1000)).hasSize(before);
    }

    @Test
    void aQuestionAboutAFileTooLargeToCarryAsksForTheFileAgain() {
        String rows = IntStream.range(0, 4000)
                .mapToObj(job -> "x".repeat(900) + job + ",5,2\n")
                .collect(joining());

        TestResponse question = site.visitor()
                .upload("/instances", "big.csv", ("Teil,Sägen,Lackieren\n" + rows).getBytes(UTF_8))
                .expect(422);

        assertThat(question.text())
                .contains("How should this be read?", "Choose the file again")
                .doesNotContain("name=\"carried\"");
    }

    @Test
    void whereSpecialDoesNotApplyThePageSaysWhyAndCertifiesTheBestThatDoes() {
        String words = site.visitor().get("/i/paint-shop").expect(200).words();

        assertThat(words)
                .contains(
                        "SPECIAL needs every job to take the same time on a machine, but on machine 1 job Door takes 4 and job Shelf takes 1.5.",
                        "Short finishes at");
        assertThat(verified(site.visitor()
                                .get("/api/v1/instances/paint-shop/certificate")
                                .bytes())
                        .algorithm())
                .isEqualTo("short");
        assertThat(site.visitor()
                        .get("/api/v1/instances/paint-shop/certificate?algorithm=special")
                        .problem(422))
                .contains("\"short\" applies");
    }

    @Test
    void aRecordWithFineStartTimesHasACertificateThatVerifies() {
        Puzzle puzzle = Puzzle.fresh();
        String instance = "/api/v1/instances/" + site.upload(puzzle.csv());
        site.student()
                .post(instance + "/submissions", puzzle.finishingAt("64.00000000000000000001"))
                .expect(201);

        assertThat(verified(site.visitor().get(instance + "/certificate").bytes())
                        .makespan())
                .isEqualTo("84");
        assertThat(verified(site.visitor()
                                .get(instance + "/certificate?algorithm=best")
                                .bytes())
                        .makespan())
                .isEqualTo("64.00000000000000000001");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0,0",
                "3,5,7",
                "0,0,9\n0,0,0",
                "0,4,0\n5,0,0",
                "0.000001,999999,0.5\n1,1,1",
                "333333333333333,333333333333333,333333333333334"
            })
    void everyViewOfAnExtremeInstanceWorks(String rows) {
        String id = site.upload("p1,p2,delay\n" + rows + "\n");
        TestClient student = site.student();
        String submission = student.post(
                        "/api/v1/instances/" + id + "/submissions",
                        "job,start1,start2\n1,0,99999999999999999999.5\n" + (rows.contains("\n") ? "2,5,99\n" : ""))
                .expect(201)
                .json()
                .get("id")
                .asText();

        Stream.of(
                        "",
                        "/gantt.svg",
                        "/preview.png",
                        "/build",
                        "/steps",
                        "/bound",
                        "/compare",
                        "/edit",
                        "/leaderboard",
                        "?algorithm=best",
                        "/compare?show=" + submission)
                .forEach(view -> student.get("/i/" + id + view).expect(200));
        assertThat(student.get("/s/" + submission).expect(200).words()).contains("Feasible", "needless idle time");
        verified(student.get("/api/v1/instances/" + id + "/certificate").bytes());
    }

    @Test
    void theCheckerInTheZipProvesEveryClosedInstanceOptimal() throws IOException {
        Map<String, byte[]> files = site.visitor().get("/library.zip").unzipped();
        List<byte[]> closed = files.keySet().stream()
                .filter(path -> path.startsWith("certificates/"))
                .map(files::get)
                .filter(file -> verified(file).optimal())
                .toList();

        assertThat(files.get("check.py"))
                .isEqualTo(site.visitor().get("/check.py").bytes())
                .isEqualTo(Files.readAllBytes(PythonChecker.SCRIPT));
        assertThat(closed).anyMatch(file -> verified(file).bounds().proof() != null);
        assertThat(PythonChecker.check(closed))
                .allMatch(result -> result.status() == 0 && result.words().contains("proven optimal"));
    }

    @Test
    void theLibrarysTableItsCsvAndEveryCertificateInItsZipAgree() {
        Map<String, byte[]> files = site.visitor().get("/library.zip").unzipped();
        List<List<String>> table =
                Tables.rows(site.visitor().get("/library.csv").bytes());
        List<List<String>> rows = table.subList(1, table.size());

        assertThat(rows)
                .hasSize(ShippedLibrary.entries().size())
                .filteredOn(row -> row.get(7).equals("open"))
                .hasSizeGreaterThanOrEqualTo(5);
        for (List<String> row : rows) {
            Certificate certificate = verified(files.get("certificates/" + row.get(10) + ".json"));
            assertThat(List.of(
                            Times.text(certificate.lowerBound()),
                            Times.text(certificate.makespan()),
                            certificate.optimal() ? "closed" : "open"))
                    .containsExactly(row.get(3), row.get(5), row.get(7));
            assertThat(Judged.read(
                                    files.get("schedules/" + row.get(10) + ".csv"),
                                    certificate.instance(),
                                    ReadOptions.site())
                            .value()
                            .verdict()
                            .makespan())
                    .isEqualTo(certificate.makespan());
            assertThat(certificate.ratio())
                    .as("the shipped record of %s", row.get(10))
                    .isLessThan(Fraction.of(102, 100));
        }
        assertThat(site.visitor().get("/library?sort=jobs&order=falling").words())
                .containsPattern("1,000 .*Five jobs");
    }

    @Test
    void theOverallBoardSumsEachPersonsBestScoresOnTheLibrary() {
        TestClient student = site.student();
        student.post("/api/v1/instances/two-orders/submissions", "J1 J2 J3 J4 J5 J6")
                .expect(201);
        student.post("/api/v1/instances/two-orders/submissions", "J4 J5 J6 J1 J2 J3")
                .expect(201);
        student.post("/api/v1/instances/special-stumbles/submissions", "J1 J2 J3 J4 J5 J6")
                .expect(201);

        // 100 × 10 / 11 = 90.909 and 100 × 64 / 83 = 77.108.
        assertThat(site.visitor().get("/api/v1/leaderboard").json().get("entries"))
                .filteredOn(entry -> entry.get("name").asText().equals(student.name()))
                .extracting(entry -> entry.get("score").asText() + " on " + entry.get("instances"))
                .containsExactly("168.017 on 2");
    }

    @Test
    void aFullQuotaRefusesOnlyNewUploadsWithoutAnAccount() {
        try (TestSite small = new TestSite().withAnonymousQuota(3000).start()) {
            String first = Puzzle.fresh().csv();
            String id = small.upload(first);
            String second = Puzzle.fresh().csv();

            assertThat(small.visitor().post("/api/v1/instances", second).problem(403))
                    .contains("Sign in");
            assertThat(small.upload(first)).isEqualTo(id);
            small.student().post("/api/v1/instances", second).expect(201);
        }
    }
}
