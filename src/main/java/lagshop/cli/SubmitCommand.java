package lagshop.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.cli.client.SiteClient;
import lagshop.model.BadInputException;
import lagshop.program.Language;
import lagshop.site.text.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code submit}: sends schedules or programs to a running site. */
@Command(
        name = "submit",
        description = "Send schedules to an instance or a contest on a site, or a program to a contest.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lagshop submit https://lagshop.example.edu/i/two-orders mine.csv",
            "  lagshop submit https://lagshop.example.edu/c/CONTEST A.csv B.csv --source solver.py",
            "  lagshop submit https://lagshop.example.edu/c/CONTEST solver.py"
        })
final class SubmitCommand implements Callable<Integer> {
    private static final Pattern LINK =
            Pattern.compile("(https?://[\\w.:\\[\\]-]+)/(i|c)/([\\w-]+)(?:/i/(\\w+))?/?(?:[?#].*)?");

    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "LINK", description = "The address of the instance's or the contest's page.")
    private String link;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Schedules. For a contest, name each after its instance (A.csv), or send a ZIP. Or a program: .py, .java, .cpp or .js.")
    private List<String> files;

    @Option(names = "--token", defaultValue = "${env:LAGSHOP_TOKEN}", description = "Your API token (LAGSHOP_TOKEN).")
    private @Nullable String token;

    @Option(names = "--note", description = "For a contest: a note on your method.")
    private @Nullable String note;

    @Option(names = "--source", paramLabel = "FILE", description = "For a contest: your source file.")
    private @Nullable String source;

    @Option(names = "--json", description = "Print the site's answers, one to a line.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (token == null || !token.strip().matches("\\w+")) {
            throw new BadInputException(
                    "Give your API token with --token or LAGSHOP_TOKEN. Your account's page on the site makes one.");
        }

        int status = Exit.DONE;
        for (String file : files) {
            boolean program = Language.ofFile(file).isPresent() && link.contains("/c/");
            SiteClient client = new SiteClient(route(program), token.strip());
            JsonNode answer = client.post(parts(file));
            if (program) {
                status = Math.max(status, ProgramSubmission.follow(answer, client, file, json, main.terminal()));
                continue;
            }
            for (JsonNode result : answer.has("results") ? answer.get("results") : List.of(answer)) {
                report(result.path("file").asText(file), result);
                status = Math.max(
                        status,
                        !result.has("feasible")
                                ? Exit.UNUSABLE
                                : result.get("feasible").asBoolean() ? Exit.DONE : Exit.REJECTED);
            }
        }
        return status;
    }

    private URI route(boolean program) {
        Matcher parts = LINK.matcher(link);
        if (!parts.matches()) {
            throw new BadInputException(
                    "\"" + link
                            + "\" is no instance's or contest's link; expected one like https://lagshop.example.edu/c/CONTEST.");
        }
        String instance = parts.group(4) == null ? "" : "/instances/" + parts.group(4);
        return URI.create(parts.group(1)
                + (parts.group(2).equals("i") ? "/api/v1/instances/" : "/api/v1/contests/")
                + parts.group(3)
                + (program ? "/programs" : instance + "/submissions"));
    }

    private List<SiteClient.Part> parts(String file) {
        List<SiteClient.Part> parts = new ArrayList<>(List.of(filePart("file", file)));
        if (source != null) {
            parts.add(filePart("source", source));
        }
        if (note != null) {
            parts.add(SiteClient.Part.text("note", note));
        }
        return parts;
    }

    private SiteClient.Part filePart(String field, String file) {
        return SiteClient.Part.file(field, file, InputFiles.bytes(file, main.terminal()));
    }

    private void report(String file, JsonNode result) throws IOException {
        Terminal terminal = main.terminal();
        if (json) {
            terminal.print(Json.write(result));
        } else if (!result.has("feasible")) {
            terminal.note(file + ": "
                    + result.path("error").asText(result.path("detail").asText()));
        } else {
            String verdict = result.get("feasible").asBoolean()
                    ? "makespan " + result.path("makespan").decimalValue().toPlainString() + ", score "
                            + result.path("score").decimalValue().toPlainString()
                    : "not feasible";
            String standing = result.has("status")
                    ? " (" + result.get("status").asText() + ")"
                    : result.hasNonNull("rank") ? ", rank " + result.get("rank") : "";
            terminal.print(file + ": " + verdict + standing + ", received "
                    + result.path("receivedAt").asText());
            for (JsonNode violation : result.path("violations")) {
                terminal.print("  " + violation.path("message").asText());
            }
            if (result.hasNonNull("readAs")) {
                terminal.print("  Read as " + result.get("readAs").asText() + ".");
            }
        }
    }
}
