package lagshop.site.help;

import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;

/** Turns links between the repository's files into addresses on the site. */
final class HelpLinks extends AbstractVisitor {
    private static final Pattern KEPT = Pattern.compile("(#|https?://|mailto:).*");
    private static final Map<String, String> SERVED_ELSEWHERE = Map.of(
            "README.md", "/help",
            "../README.md", "/help",
            "../src/main/resources/openapi.yaml", "/api/openapi.yaml");

    @Override
    public void visit(Link link) {
        visitChildren(link);
        String target = link.getDestination();
        if (KEPT.matcher(target).matches()) {
            return;
        }
        String file = target.replaceFirst("#.*", "");
        if (SERVED_ELSEWHERE.containsKey(file)) {
            link.setDestination(SERVED_ELSEWHERE.get(file));
        } else if (file.startsWith("../")) {
            // The jar holds no source files, so only the words stay.
            while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
            }
            link.unlink();
        } else {
            link.setDestination("/help/" + target.replaceFirst("\\.md(?=#|$)", ""));
        }
    }

    @Override
    public void visit(Image image) {
        image.setDestination("/help/" + image.getDestination());
    }
}
