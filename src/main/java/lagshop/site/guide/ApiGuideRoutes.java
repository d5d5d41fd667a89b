package lagshop.site.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lagshop.site.http.Access;
import lagshop.site.http.Routes;
import lagshop.site.text.Markdown;
import lagshop.site.text.Resources;

/** Serves the OpenAPI file, and a page drawn from it. */
public final class ApiGuideRoutes {
    public record Operation(
            String method,
            String path,
            String summary,
            String description,
            boolean needsToken,
            String body,
            List<Field> answers) {}

    public record Field(String name, String type, String description) {}

    public record View(String introduction, Map<String, List<Operation>> byTag, Map<String, List<Field>> schemas) {}

    /** Parsed on first use, to keep it out of the start. */
    private static final class Document {
        static final String TEXT = Resources.text("openapi.yaml");
        static final JsonNode TREE = parse();

        private static JsonNode parse() {
            try {
                return new YAMLMapper().readTree(TEXT);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public void register(Routes routes) {
        routes.get("/api", Access.ANYONE, request -> request.reply().page("guide", view(Document.TREE)));
        routes.get(
                "/api/openapi.yaml",
                Access.ANYONE,
                request -> request.reply()
                        .download("lagshop-openapi.yaml", "application/yaml", Document.TEXT.getBytes(UTF_8)));
        routes.get(
                "/api/openapi.json", Access.ANYONE, request -> request.reply().json(Document.TREE));
    }

    private static View view(JsonNode document) {
        Map<String, List<Operation>> byTag = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
            for (String method : List.of("get", "post")) {
                JsonNode operation = path.getValue().path(method);
                if (operation.isObject()) {
                    byTag.computeIfAbsent(operation.at("/tags/0").asText(), tag -> new ArrayList<>())
                            .add(operation(document, method, path.getKey(), operation));
                }
            }
        }
        Map<String, List<Field>> schemas = new LinkedHashMap<>();
        document.at("/components/schemas")
                .properties()
                .forEach(schema -> schemas.put(schema.getKey(), fields(schema.getValue())));
        return new View(Markdown.html(document.at("/info/description").asText()), byTag, schemas);
    }

    private static Operation operation(JsonNode document, String method, String path, JsonNode operation) {
        List<Field> answers = operation.path("responses").properties().stream()
                .filter(answer -> !answer.getKey().equals("default"))
                .map(answer -> new Field(
                        answer.getKey(),
                        content(answer.getValue()),
                        answer.getValue().path("description").asText()))
                .toList();
        JsonNode body = operation.path("requestBody");
        JsonNode resolved =
                body.has("$ref") ? document.at(body.get("$ref").asText().substring(1)) : body;
        return new Operation(
                method.toUpperCase(Locale.ROOT),
                path,
                operation.path("summary").asText(),
                Markdown.html(operation.path("description").asText()),
                operation.has("security"),
                resolved.has("description") ? resolved.get("description").asText() : content(resolved),
                answers);
    }

    private static String content(JsonNode message) {
        return message.path("content").properties().stream()
                .findFirst()
                .map(media ->
                        media.getValue().has("schema") ? type(media.getValue().get("schema")) : media.getKey())
                .orElse("");
    }

    private static List<Field> fields(JsonNode schema) {
        List<Field> fields = new ArrayList<>();
        for (JsonNode part : schema.path("allOf")) {
            fields.addAll(part.has("$ref") ? List.of(new Field("…", type(part), "All of its fields.")) : fields(part));
        }
        schema.path("properties")
                .properties()
                .forEach(field -> fields.add(new Field(
                        field.getKey(),
                        type(field.getValue()),
                        field.getValue().path("description").asText())));
        return fields;
    }

    private static String type(JsonNode schema) {
        if (schema.has("$ref")) {
            return schema.get("$ref").asText().replaceFirst(".*/", "");
        }
        if (schema.has("items")) {
            return "[" + type(schema.get("items")) + "]";
        }
        if (schema.has("properties")) {
            return fields(schema).stream()
                    .map(field -> field.name() + ": " + field.type())
                    .collect(joining(", ", "{", "}"));
        }
        return schema.path("type").isArray()
                ? schema.at("/type/0").asText() + " or null"
                : schema.path("type").asText();
    }
}
