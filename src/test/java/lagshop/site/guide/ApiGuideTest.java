package lagshop.site.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.site.contest.Course;
import lagshop.site.http.Access;
import lagshop.site.program.ProgramCourse;
import lagshop.site.program.ScriptedRunner;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds the OpenAPI file to the real routes, and to what they really answer. */
class ApiGuideTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final JsonNode document =
            site.visitor().get("/api/openapi.json").expect(200).json();
    private final Set<String> called = new HashSet<>();

    private Map<String, Boolean> needsTokenByOperation() {
        Map<String, Boolean> operations = new HashMap<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue().properties().stream()
                        .filter(method -> !method.getKey().equals("parameters"))
                        .forEach(method -> operations.put(
                                method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(),
                                method.getValue().has("security"))));
        return operations;
    }

    @Test
    void describesExactlyTheApisRoutesAndWhichNeedAToken() {
        Map<String, Boolean> real = site.site().routes().stream()
                .filter(route -> route.path().matches("/api/v1/.*|/healthz|/i/\\{id}/gantt.svg"))
                .collect(Collectors.toMap(
                        route -> route.method() + " " + route.path(), route -> route.access() != Access.ANYONE));

        assertThat(needsTokenByOperation()).isEqualTo(real);
        String page = site.visitor().get("/api").expect(200).words();
        assertThat(real.keySet()).allMatch(page::contains);
    }

    @Test
    void everyOperationAnswersWithADescribedStatusAndOnlyDescribedFields() {
        Course course = new Course(site);
        TestClient student = site.student();
        String instance = "/api/v1/instances/" + course.instanceId;
        Map<String, String> account = Map.of("name", "student-0", "password", TestSite.PASSWORD);
        fits(student.postJson("/api/v1/accounts", account));
        fits(student.postJson("/api/v1/tokens", account));
        fits(student.post("/api/v1/instances", course.puzzle.csv()));
        fits(student.post(instance + "/check", course.puzzle.tooEarly()));
        String id = fits(student.post(instance + "/submissions", course.puzzle.finishingAt("70")))
                .json()
                .get("id")
                .asText();
        fits(student.postJson("/api/v1/hunt", Map.of("instance", course.instanceId)));
        fits(course.teacher.postJson(
                "/api/v1/contests",
                Map.of(
                        "title",
                        "x",
                        "instances",
                        List.of("two-orders"),
                        "opensAt",
                        course.opening.toString(),
                        "closesAt",
                        course.close.toString())));
        fits(student.postJson(course.api + "/members", Map.of("joinCode", course.code)));
        fits(student.post(course.api + "/instances/A/submissions", course.puzzle.optimal()));
        fits(student.upload(
                course.api + "/submissions", "A.csv", course.puzzle.tooEarly().getBytes(UTF_8)));
        Stream.of(
                        "/healthz",
                        "/api/v1/instances",
                        instance,
                        instance + "/certificate",
                        instance + "/leaderboard",
                        "/i/" + course.instanceId + "/gantt.svg",
                        "/api/v1/submissions/" + id,
                        "/api/v1/leaderboard",
                        "/api/v1/hunt",
                        course.api,
                        course.api + "/instances/A",
                        course.api + "/standings",
                        course.api + "/standings.csv")
                .forEach(path -> fits(student.get(path)));
        fits(course.teacher.post(course.api + "/roster", "name,id\nstudent-1,1\nstudent-2,1\n"));
        fits(course.teacher.get(course.api + "/grades.csv"));
        fits(course.teacher.get(course.api + "/work.zip"));

        ProgramCourse programs = new ProgramCourse(site);
        String program = fits(programs.join(student).post(programs.api + "/programs?name=a.py", "good"))
                .json()
                .get("id")
                .asText();
        new ScriptedRunner(site, "runner-1").work();
        fits(student.get("/api/v1/programs/" + program));
        fits(student.get(programs.api));
        assertThat(called).isEqualTo(needsTokenByOperation().keySet());
        assertFits(
                student.post("/api/v1/instances", "nonsense").expect(422).json(),
                document.at("/components/schemas/Problem"),
                "problem");
    }

    private TestResponse fits(TestResponse answer) {
        String method = answer.raw().request().method();
        String path = document.get("paths").properties().stream()
                .map(Map.Entry::getKey)
                .filter(pattern -> answer.raw().uri().getPath().matches(pattern.replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow();
        called.add(method + " " + path);
        JsonNode described = document.get("paths")
                .get(path)
                .get(method.toLowerCase(Locale.ROOT))
                .get("responses")
                .get(Integer.toString(answer.status()));
        assertThat(described).as("%s %s gave %d", method, path, answer.status()).isNotNull();
        if (described.has("content")) {
            JsonNode media =
                    described.get("content").get(answer.header("Content-Type").replaceFirst(";.*", ""));
            assertThat(media).as("the media type of %s", path).isNotNull();
            if (media.has("schema")) {
                assertFits(answer.json(), media.get("schema"), path);
            }
        }
        return answer;
    }

    private void assertFits(JsonNode value, JsonNode reference, String where) {
        JsonNode schema = resolved(reference);
        String type = value.isIntegralNumber()
                ? "integer|number"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.has("allOf") ? "object" : schema.get("type").toString())
                .as(where)
                .containsPattern(type);
        if (value.isArray()) {
            value.forEach(item -> assertFits(item, schema.get("items"), where + "[]"));
        }
        Map<String, JsonNode> fields = fields(schema);
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            assertThat(fields).as(where).containsKey(field.getKey());
            assertFits(field.getValue(), fields.get(field.getKey()), where + "." + field.getKey());
        }
    }

    private JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.get("$ref").asText().substring(1)) : schema;
    }

    private Map<String, JsonNode> fields(JsonNode schema) {
        Map<String, JsonNode> fields = new HashMap<>();
        schema.path("allOf").forEach(part -> fields.putAll(fields(resolved(part))));
        schema.path("properties").properties().forEach(field -> fields.put(field.getKey(), field.getValue()));
        return fields;
    }
}
