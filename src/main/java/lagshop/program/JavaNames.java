package lagshop.program;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that javac and java insist on, read from the source, so that a class may have any name. */
record JavaNames(String file, String mainClass) {
    private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]{0,100}+";
    private static final Pattern TOKEN = Pattern.compile(
            "//[^\\n]*+|/\\*.*?(?:\\*/|\\z)|\"\"\".*?(?:\"\"\"|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'\\\\?.'|[{}]"
                    + "|\\bpackage\\s++(?<package>[\\w.]{1,200}+)|\\b(?<public>public)\\b"
                    + "|\\b(?:class|record|enum|interface)\\s++(?<type>" + NAME + ")|\\bvoid\\s++(?<main>main)\\s*+\\(",
            Pattern.DOTALL);

    static JavaNames of(String source) {
        String prefix = "";
        String type = "Main";
        String file = null;
        String main = null;
        boolean isPublic = false;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(source); token.find(); ) {
            depth += token.group().equals("{") ? 1 : token.group().equals("}") ? -1 : 0;
            if (depth == 0 && token.group("package") != null) {
                prefix = token.group("package") + ".";
            } else if (depth == 0 && token.group("public") != null) {
                isPublic = true;
            } else if (depth == 0 && token.group("type") != null) {
                type = token.group("type");
                file = isPublic && file == null ? type : file;
            } else if (depth == 1 && token.group("main") != null && (main == null || type.equals(file))) {
                main = type;
            }
        }
        String mainType = requireNonNullElse(main, requireNonNullElse(file, type));
        return new JavaNames(requireNonNullElse(file, mainType) + ".java", prefix + mainType);
    }
}
