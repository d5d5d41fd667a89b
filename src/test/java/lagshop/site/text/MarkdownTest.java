package lagshop.site.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @Test
    void formatsTextAndKeepsMarkupAsText() {
        assertThat(Markdown.html("**Due** <script>alert(1)</script>"))
                .isEqualTo("<p><strong>Due</strong> &lt;script&gt;alert(1)&lt;/script&gt;</p>\n");
    }

    private static String table(int columns, int shortRows) {
        return "**Due**\n\n" + "|a".repeat(columns) + "\n" + "|-".repeat(columns) + "\n" + "|x\n".repeat(shortRows);
    }

    @Test
    void aTableOfTooManyCellsStaysTextAndTheRestIsFormatted() {
        assertThat(Markdown.html(table(100, 199))).contains("<table>");
        for (String tooLarge : List.of(table(100, 201), table(999, 999), table(2000, 3000))) {
            assertThat(Markdown.html(tooLarge))
                    .contains("<strong>Due</strong>", "|x")
                    .doesNotContain("<table>");
        }
    }

    @Test
    void aTextThatWouldSwellToMegabytesIsShownAsTyped() {
        String links = "[a]: http://example.org/" + "x".repeat(9000) + "\n\n<b>";

        assertThat(Markdown.html(links + "[a] ".repeat(100))).contains("<a ");
        assertThat(Markdown.html(links + "[a] ".repeat(2500)))
                .startsWith("<pre>")
                .contains("&lt;b&gt;[a]")
                .hasSizeLessThan(20_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a](javascript:alert(1))",
                "[a](JaVa&#115;cript:alert(1))",
                "![a](data:text/html,x)",
                "[a](vbscript:x)"
            })
    void dropsLinksThatWouldRunCode(String markdown) {
        assertThat(Markdown.html(markdown)).containsPattern("(href|src)=\"\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "- ", "*", "![", "_*"})
    void survivesTheDeepestNestingThatFitsADescription(String opener) {
        int depth = 9000 / opener.length();
        assertThat(Markdown.html(opener.repeat(depth) + "core"
                        + (opener.equals("![")
                                ? "](u)".repeat(depth / 2)
                                : new StringBuilder(opener.repeat(depth)).reverse())))
                .contains("core");
    }
}
