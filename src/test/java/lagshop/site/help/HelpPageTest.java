package lagshop.site.help;

import static org.assertj.core.api.Assertions.assertThat;

import lagshop.site.help.HelpPage.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpPageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            What stays secret, and what cannot | what-stays-secret-and-what-cannot
            Against CP-SAT                     | against-cp-sat
            100,000 jobs                       | 100000-jobs
            The `solve --json` line            | the-solve---json-line
            A teacher's *own* trials           | a-teachers-own-trials
            Größe & ρ                          | größe--ρ
            """)
    void anAnchorIsSpelledAsOnGitHub(String heading, String anchor) {
        assertThat(HelpPage.of("## " + heading).html()).startsWith("<h2 id=\"" + anchor + "\">");
    }

    @Test
    void theSectionsAreTheSecondLevelAndARepeatedHeadingIsNumbered() {
        HelpPage page = HelpPage.of("# Title\n## One\n### Limits\n## Limits\n");

        assertThat(page.title()).isEqualTo("Title");
        assertThat(page.sections()).containsExactly(new Section("one", "One"), new Section("limits-1", "Limits"));
    }

    @ParameterizedTest
    @CsvSource({
        "formats.md, /help/formats",
        "formats.md#limits, /help/formats#limits",
        "#limits, #limits",
        "README.md, /help",
        "../README.md#figures-and-limits, /help",
        "../src/main/resources/openapi.yaml, /api/openapi.yaml",
        "https://example.org/paper.md, https://example.org/paper.md"
    })
    void aLinkLeadsToTheSitesAddress(String target, String address) {
        assertThat(HelpPage.of("[words](" + target + ")").html()).contains("<a href=\"" + address + "\">words</a>");
    }

    @Test
    void aLinkToASourceFileKeepsOnlyItsWords() {
        assertThat(HelpPage.of("See [the `pom`](../pom.xml) and [this](site.md).")
                        .html())
                .isEqualTo("<p>See the <code>pom</code> and <a href=\"/help/site\">this</a>.</p>\n");
    }

    @Test
    void markupStaysText() {
        assertThat(HelpPage.of("A <table> and `<pre>`").html())
                .isEqualTo("<p>A &lt;table&gt; and <code>&lt;pre&gt;</code></p>\n");
    }
}
