package lagshop.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lagshop.cli.client.SiteClient;
import lagshop.site.text.Json;

/** Hands a program in to a contest, and waits for its score. */
final class ProgramSubmission {
    private ProgramSubmission() {}

    /** Returns the exit status: done if every test is feasible. */
    static int follow(JsonNode accepted, SiteClient client, String file, boolean json, Terminal terminal)
            throws IOException, InterruptedException {
        JsonNode program = accepted;
        String shown = "";
        while (program.has("state") && !program.get("state").asText().equals("done")) {
            String state = program.get("state").asText()
                    + (program.hasNonNull("place") ? ", place " + program.get("place") : "");
            if (!state.equals(shown)) {
                terminal.note(file + ": "
                        + (shown.isEmpty()
                                ? "handed in as " + program.path("url").asText() + " (Ctrl+C only stops the waiting); "
                                : "")
                        + state);
            }
            shown = state;
            Thread.sleep(500);
            program = client.get("/api/v1/programs/" + program.get("id").asText());
        }
        return report(program, file, json, terminal);
    }

    private static int report(JsonNode program, String file, boolean json, Terminal terminal) throws IOException {
        if (json) {
            terminal.print(Json.write(program));
        }
        if (!program.has("state")) {
            terminal.note(file + ": " + program.path("detail").asText());
            return Exit.UNUSABLE;
        }
        program.path("compiler").asText().lines().forEach(terminal::note);
        List<String> outcomes = new ArrayList<>();
        program.path("tests").forEach(test -> outcomes.add(test.path("outcome").asText()));
        if (!json) {
            terminal.print(file + ": provisional score "
                    + program.path("score").decimalValue().toPlainString() + " (" + String.join(" ", outcomes) + ")"
                    + (program.path("counts").asBoolean() ? "" : "; it does not count"));
        }
        return outcomes.stream().allMatch("ok"::equals) ? Exit.DONE : Exit.REJECTED;
    }
}
