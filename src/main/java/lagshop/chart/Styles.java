package lagshop.chart;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The site's own chart styles with their variables filled in, which drawing programs cannot do for themselves. */
final class Styles {
    private static final Pattern DECLARATION = Pattern.compile("(--[\\w-]+):\\s*([^;]+);");
    private static final Pattern USE = Pattern.compile("var\\((--[\\w-]+)\\)");
    private static final String CHART = read("chart.css");
    private static final Map<String, String> LIGHT = new HashMap<>();
    private static final Map<String, String> DARK = new HashMap<>();

    static {
        // Both files declare a variable for the light theme first, and for the dark theme second.
        Set<String> overridden = new HashSet<>();
        DECLARATION.matcher(read("base.css") + CHART).results().forEach(declared -> {
            boolean first = LIGHT.putIfAbsent(declared.group(1), declared.group(2)) == null;
            if (first || overridden.add(declared.group(1))) {
                DARK.put(declared.group(1), declared.group(2));
            }
        });
    }

    static final String EMBEDDED =
            filled(LIGHT) + "@media screen and (prefers-color-scheme: dark) {" + filled(DARK) + "}";

    private Styles() {}

    /** A colour of the light theme, such as {@code --ink}, as 0xRRGGBB. */
    static int colour(String variable) {
        return Integer.decode(requireNonNull(LIGHT.get(variable), variable));
    }

    private static String filled(Map<String, String> theme) {
        String rules = CHART.substring(CHART.indexOf("/* In pages and in files"), CHART.indexOf("/* In pages only"));
        return USE.matcher(rules.replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\\s+", " "))
                .replaceAll(use -> Matcher.quoteReplacement(requireNonNull(theme.get(use.group(1)), use.group())));
    }

    private static String read(String name) {
        try (InputStream file = requireNonNull(Styles.class.getResourceAsStream("/static/css/" + name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
