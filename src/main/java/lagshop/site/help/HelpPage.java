package lagshop.site.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** A page of the manual as HTML, with its second-level headings. Anchors are spelled as on GitHub. */
public record HelpPage(String title, List<Section> sections, String html) {
    public record Section(String anchor, String title) {}

    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    static HelpPage of(String markdown) {
        Node document = Parser.builder().extensions(TABLES).build().parse(markdown);
        document.accept(new HelpLinks());

        String title = "Help";
        List<Section> sections = new ArrayList<>();
        Map<Node, String> anchors = new HashMap<>();
        IdGenerator ids = IdGenerator.builder().build();
        for (Node node = document.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Heading heading) {
                String words = words(heading);
                String anchor = ids.generateId(words);
                anchors.put(heading, anchor);
                if (heading.getLevel() == 1) {
                    title = words;
                } else if (heading.getLevel() == 2) {
                    sections.add(new Section(anchor, words));
                }
            }
        }
        return new HelpPage(title, List.copyOf(sections), html(document, anchors));
    }

    private static String words(Heading heading) {
        // The text renderer puts quotation marks around code.
        return TextContentRenderer.builder()
                .build()
                .render(heading)
                .replace("\"", "")
                .strip();
    }

    /** Tables and code scroll sideways, so the keyboard must reach them. Escaping keeps these tags out of the text. */
    private static String html(Node document, Map<Node, String> anchors) {
        return HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (anchors.containsKey(node)) {
                        attributes.put("id", anchors.get(node));
                    }
                })
                .build()
                .render(document)
                .replace("<table>", "<div class=\"scroll\" role=\"group\" aria-label=\"Table\" tabindex=\"0\"><table>")
                .replace("</table>", "</table></div>")
                .replace("<pre>", "<pre tabindex=\"0\">");
    }
}
