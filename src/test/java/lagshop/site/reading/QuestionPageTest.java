package lagshop.site.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class QuestionPageTest {
    private static final String FOREIGN = "Peça,<b>Corte</b>,Pintura\nPorta,6,2\nTampa,3,7\n";

    @RegisterExtension
    static final TestSite site = new TestSite();

    @Test
    void theApiRefusesWithTheQuestionAndTakesItsAnswerAsOptions() {
        TestResponse asked = site.visitor().post("/api/v1/instances", FOREIGN);
        assertThat(asked.problem(422)).contains("columns=job,p1,p2");
        assertThat(asked.json().at("/question/preview/1/0").asText()).isEqualTo("Porta");

        String id = site.visitor()
                .post("/api/v1/instances?columns=job,p2,p1", FOREIGN)
                .json()
                .get("id")
                .asText();
        assertThat(site.visitor()
                        .get("/api/v1/instances/" + id)
                        .json()
                        .at("/jobs/0/p1")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void thePageKeepsMarkupAsTextAndPassesOnTheFormButNoPassword() {
        TestResponse page = site.visitor()
                .upload(
                        "/instances",
                        "a.csv",
                        FOREIGN.getBytes(UTF_8),
                        "decimal",
                        "comma",
                        "note",
                        "mine",
                        "password",
                        "open sesame")
                .expect(422);
        assertThat(page.text())
                .contains("&lt;b&gt;Corte", "name=\"decimal\" value=\"comma\"", "name=\"note\" value=\"mine\"")
                .doesNotContain("<b>Corte", "open sesame");
    }

    @Test
    void anAnswerThatCannotHoldIsAskedAgainWithTheFileKept() {
        String carried = Base64.getEncoder().encodeToString(FOREIGN.getBytes(UTF_8));
        TestResponse page = site.visitor()
                .form(
                        "/instances",
                        "carried",
                        carried,
                        "columns",
                        "job",
                        "columns",
                        "p1",
                        "columns",
                        "p1",
                        "orientation",
                        "rows")
                .expect(422);
        assertThat(page.words()).contains("has p1 twice");
        assertThat(page.text()).contains(carried).doesNotContain("type=\"hidden\" name=\"columns\"");
    }
}
