package lagshop.site.text;

import java.io.StringWriter;
import java.nio.BufferOverflowException;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/** Markdown as HTML. Markup in it stays text, and links lead only to the web or to mail. */
public final class Markdown {
    /** More than a description has characters. Only the padding of short rows gets past it. */
    private static final int MAX_CELLS = 20_000;

    private static final int MAX_HTML = 1_000_000;
    private static final List<Extension> TABLES =
            List.of(TablesExtension.builder().maxCells(MAX_CELLS).build());
    private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
    private static final Parser WITHOUT_TABLES = Parser.builder().build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
            .build();

    private Markdown() {}

    /** Any text has a page: tables that are too large stay text, and so does all of a text that would swell past a megabyte. */
    public static String html(String markdown) {
        StringWriter html = new StringWriter() {
            @Override
            public void write(String piece) {
                if (getBuffer().length() > MAX_HTML) {
                    throw new BufferOverflowException();
                }
                super.write(piece);
            }
        };
        try {
            RENDERER.render(parse(markdown), html);
            return html.toString();
        } catch (BufferOverflowException | StackOverflowError tooMuch) {
            IndentedCodeBlock plain = new IndentedCodeBlock();
            plain.setLiteral(markdown);
            return RENDERER.render(plain);
        }
    }

    private static Node parse(String markdown) {
        try {
            return PARSER.parse(markdown);
        } catch (IllegalArgumentException tooManyCells) {
            return WITHOUT_TABLES.parse(markdown);
        }
    }
}
