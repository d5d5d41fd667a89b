package lagshop.site.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No link of the manual or into it is dead, in the repository or on the site. */
class HelpTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    private static final Path README = Path.of("README.md");
    private static final Path CONTENTS = Path.of("docs/README.md");

    static List<Path> manual() throws IOException {
        return files("docs", ".md");
    }

    static Stream<Path> manualAndReadme() throws IOException {
        return Stream.concat(manual().stream(), Stream.of(README));
    }

    static String address(Path page) {
        return page.equals(CONTENTS)
                ? "/help"
                : "/help/" + page.getFileName().toString().replace(".md", "");
    }

    @Test
    void theContentsAndTheReadmeListEveryPage() throws IOException {
        List<String> pages = manual().stream()
                .filter(page -> !page.equals(CONTENTS))
                .map(page -> page.getFileName().toString())
                .toList();

        assertThat(pages).contains("students.md");
        assertThat(targets(CONTENTS)).containsAll(pages);
        assertThat(targets(README))
                .containsAll(pages.stream().map(page -> "docs/" + page).toList());
    }

    @ParameterizedTest
    @MethodSource("manualAndReadme")
    void everyLinkWorksInTheRepository(Path page) throws IOException {
        for (String target : targets(page)) {
            String[] parts = target.split("#", 2);
            Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(file).as("%s in %s", target, page).exists();
            if (parts.length == 2) {
                assertThat(ids(HelpPage.of(Files.readString(file)).html()))
                        .as("%s in %s", target, page)
                        .contains(parts[1]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("manual")
    void everyLinkWorksOnTheSite(Path page) {
        String address = address(page);
        String main = SITE.visitor().get(address).expect(200).find("(?s)<main(.*)</main>");

        assertThat(matches("(?:href|src)=\"(?!https?:|mailto:)([^\"]*)\"", main))
                .isNotEmpty()
                .allSatisfy(link -> assertAlive(link.startsWith("#") ? address + link : link));
    }

    @Test
    void everyHelpLinkOfATemplateWorks() throws IOException {
        List<String> topics = new ArrayList<>();
        for (Path template : files("web/templates", ".jte")) {
            String text = Files.readString(template);
            // A topic that is not a plain string is matched as well, and fails.
            topics.addAll(matches("@template\\.parts\\.help\\(\"?([^\",]*)", text));
            topics.addAll(matches("href=\"/help/(?!\\$\\{topic})([^\"]*)", text));
        }

        assertThat(topics).contains("formats#instances").allSatisfy(topic -> assertAlive("/help/" + topic));
    }

    @Test
    void anImageIsServedAsItIs() throws IOException {
        TestResponse image = SITE.visitor().get("/help/instance.png").expect(200);

        assertThat(image.header("Content-Type")).isEqualTo("image/png");
        assertThat(image.bytes()).isEqualTo(Files.readAllBytes(Path.of("docs/instance.png")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "nothing.png", "students.md", "Students", "README", "a%20b"})
    void anyOtherNameIsNotFound(String name) {
        assertThat(SITE.visitor().get("/help/" + name).expect(404).words()).contains("The manual has no such page");
    }

    private static void assertAlive(String link) {
        String[] parts = link.split("#", 2);
        TestResponse answer = SITE.visitor().get(parts[0]).expect(200);
        if (parts.length == 2) {
            assertThat(ids(answer.text())).as(link).contains(parts[1]);
        }
    }

    /** The targets of a page's links and images, other than those on the web. */
    private static List<String> targets(Path page) throws IOException {
        List<String> targets = new ArrayList<>();
        Parser.builder().build().parse(Files.readString(page)).accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                targets.add(link.getDestination());
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                targets.add(image.getDestination());
            }
        });
        targets.removeIf(target -> target.matches("(https?|mailto):.*"));
        return targets;
    }

    private static List<String> ids(String html) {
        return matches(" id=\"([^\"]*)\"", html);
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }
}
