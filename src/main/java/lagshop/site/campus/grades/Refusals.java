package lagshop.site.campus.grades;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import lagshop.site.campus.CallResult;
import lagshop.site.campus.Claims;
import lagshop.site.text.Texts;

/** Says why an LMS did not take a score. */
final class Refusals {
    private Refusals() {}

    static String inWords(String lms, CallResult answer) {
        String cause = switch (answer.status()) {
            case 400 -> " refused it. They may not be a student of the course, or have a newer grade there.";
            case 403 -> " does not let Lagshop grade this student.";
            case 409 -> " has a newer grade for them.";
            case 422 ->
                " refused it. They may have left the course or used up their attempts, or the assignment or course is unpublished or over.";
            default -> answer.status() >= 500 ? " is out of order." : " refused it.";
        };
        return lms + cause + " It answered " + answer.shortly() + ownWords(answer.json()) + ".";
    }

    /** Canvas's message, or Moodle's reason. A long run without a space may be a token. */
    private static String ownWords(JsonNode error) {
        return Stream.of("message", "reason")
                .flatMap(field -> Stream.ofNullable(error.findValue(field)))
                .map(Claims::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> ": “" + Texts.shortened(text.replaceAll("\\S{24,}", "…"), 200) + "”")
                .orElse("");
    }
}
