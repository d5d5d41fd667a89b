package lagshop.site.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @Test
    void formatsTextAndKeepsMarkupAsText() {
        assertThat(Markdown.html("**Due** <script>alert(1)</script>"))
                .isEqualTo("<p><strong>Due</strong> &lt;script&gt;alert(1)&lt;/script&gt;</p>\n");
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
