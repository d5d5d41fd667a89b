package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.model.Times;
import lagshop.site.user.Secrets;

/** The class lists and gradebooks of a {@link TestLms}. */
final class TestServices {
    private static final String CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
    private static final Pattern PATH = Pattern.compile("/rooms/(\\w+)/(members|columns)(?:/(\\w+)/scores)?");

    static final class Column {
        final String id = Secrets.id();
        final String resourceId;
        /** Every score that was taken, by user. */
        final Map<String, List<JsonNode>> scores = new ConcurrentHashMap<>();

        volatile boolean published = true;
        private final Map<String, String> shown = new ConcurrentHashMap<>();

        Column(String resourceId) {
            this.resourceId = resourceId;
        }

        /** What the gradebook shows; empty for no grade. */
        String grade(TestLms.Person person) {
            return shown.getOrDefault(person.id(), "");
        }

        List<JsonNode> of(TestLms.Person person) {
            return scores.getOrDefault(person.id(), List.of());
        }
    }

    /** Each changes one answer of a service, and may do so without doing what was asked. */
    final Queue<Function<Supplier<Listener.Said>, Listener.Said>> mishaps = new ConcurrentLinkedQueue<>();

    final Set<String> suspended = ConcurrentHashMap.newKeySet();
    private final TestLms lms;

    TestServices(TestLms lms) {
        this.lms = lms;
    }

    Column addColumn(TestLms.Room room, String resourceId) {
        Column column = new Column(resourceId);
        room.columns.add(column);
        return column;
    }

    private String url(TestLms.Room room, String path) {
        return lms.campus.url("/rooms/" + room.id + path + (lms.isCanvas() ? "" : "?type_id=7"));
    }

    Map<String, Object> claims(TestLms.Activity activity) {
        Map<String, Object> grades = new HashMap<>(
                Map.of("scope", List.copyOf(lms.permitted), "lineitems", url(activity.room(), "/columns")));
        if (activity.column() != null) {
            grades.put("lineitem", url(activity.room(), "/columns/" + activity.column().id));
        }
        return Map.of(
                TestLms.SPEC + "lti-ags/claim/endpoint",
                grades,
                TestLms.SPEC + "lti-nrps/claim/namesroleservice",
                Map.of(
                        "context_memberships_url",
                        url(activity.room(), "/members"),
                        "service_versions",
                        List.of("2.0")));
    }

    Listener.Said answer(Listener.Asked asked) {
        return Optional.ofNullable(mishaps.poll())
                .map(mishap -> mishap.apply(() -> serve(asked)))
                .orElseGet(() -> serve(asked));
    }

    private Listener.Said serve(Listener.Asked asked) {
        Matcher path = PATH.matcher(asked.path());
        if (!path.matches() || (!lms.isCanvas() && !asked.field("type_id").equals("7"))) {
            return lms.violation(404, "no such service: " + asked.path() + asked.fields());
        }
        List<String> scopes = lms.tokens.get(asked.header("Authorization").replace("Bearer ", ""));
        if (scopes == null) {
            return Listener.Said.json(401, Map.of());
        }
        TestLms.Room room = lms.rooms.get(path.group(1));
        boolean members = path.group(2).equals("members");
        boolean post = asked.method().equals("POST");
        String type = members
                ? "lti-nrps.v2.membershipcontainer"
                : path.group(3) != null ? "lis.v1.score" : post ? "lis.v2.lineitem" : "lis.v2.lineitemcontainer";
        if (!scopes.contains(TestLms.SCOPES.get(members ? 3 : path.group(3) != null ? 0 : 1))
                || !asked.header(post ? "Content-Type" : "Accept").equals("application/vnd.ims." + type + "+json")) {
            return lms.violation(400, "a wrong scope or media type for " + type);
        }
        if (members) {
            return members(asked, room);
        }
        return path.group(3) == null
                ? columns(asked, room)
                : room.columns.stream()
                        .filter(column -> column.id.equals(path.group(3)))
                        .findFirst()
                        .map(column -> score(asked.json(), room, column))
                        .orElse(Listener.Said.json(404, Map.of()));
    }

    private Listener.Said page(Listener.Asked asked, List<?> all, int size, Function<List<?>, Object> container) {
        int from = asked.field("from").isEmpty() ? 0 : Integer.parseInt(asked.field("from"));
        Listener.Said said =
                Listener.Said.json(200, container.apply(all.subList(from, Math.min(all.size(), from + size))));
        Function<Integer, String> at = start -> {
            Map<String, String> query = new HashMap<>(asked.fields());
            query.put("from", start.toString());
            return "<" + lms.campus.url(asked.path() + "?" + Addresses.encoded(query)) + ">; rel=";
        };
        String next = lms.isCanvas() ? "\"next\"" : new String("“next”".getBytes(UTF_8), StandardCharsets.ISO_8859_1);
        return said.with(
                "Link",
                at.apply(0) + "\"first\"" + (from + size < all.size() ? "," + at.apply(from + size) + next : ""));
    }

    private Listener.Said members(Listener.Asked asked, TestLms.Room room) {
        List<Map<String, Object>> members = new ArrayList<>();
        for (TestLms.Person person : room.members) {
            boolean active = !suspended.contains(person.id());
            Map<String, Object> member = new HashMap<>(Map.of(
                    "user_id",
                    person.id(),
                    "status",
                    active ? "Active" : "Inactive",
                    "roles",
                    lms.isCanvas()
                            ? person.roles()
                            : List.of(
                                    person.roles().contains(TestLms.ROLE + "Instructor") ? "Instructor" : "Learner")));
            if (lms.sharesNames) {
                member.putAll(Map.of(
                        "name",
                        person.name(),
                        "email",
                        person.number() + "@example.edu",
                        "lis_person_sourcedid",
                        person.number()));
            }
            if (active || !lms.isCanvas()) {
                members.add(member);
            }
        }
        return page(asked, members, 50, some -> Map.of("members", some));
    }

    /** It ignores the filter, and a repeated request makes a second column. */
    private Listener.Said columns(Listener.Asked asked, TestLms.Room room) {
        Function<Column, Object> json =
                column -> Map.of("id", url(room, "/columns/" + column.id), "resourceId", column.resourceId);
        if (asked.method().equals("GET")) {
            return page(asked, room.columns.stream().map(json).toList(), 1, some -> some);
        }
        JsonNode wanted = asked.json();
        if (!wanted.has("label") || !wanted.has("scoreMaximum") || (lms.isCanvas() && wanted.has("resourceLinkId"))) {
            return lms.violation(422, "a wrong column: " + wanted);
        }
        return Listener.Said.json(
                201, json.apply(addColumn(room, wanted.path("resourceId").asText())));
    }

    private Listener.Said score(JsonNode score, TestLms.Room room, Column column) {
        if (!score.path("timestamp").asText().matches(".*T.*\\.[0-9]{3}(Z|[+-][0-9:]{5})")
                || !Stream.of("scoreMaximum", "activityProgress", "gradingProgress")
                        .allMatch(score::has)
                || (lms.isCanvas()
                        && (score.path(CANVAS_SUBMISSION).path("new_submission").asBoolean(true)
                                || moment(score.path("submission").path("submittedAt"))
                                        .isAfter(lms.clock.instant().plusSeconds(60))))) {
            return lms.violation(400, "a wrong score: " + score);
        }
        String user = score.path("userId").asText();
        if (room.members.stream()
                .noneMatch(person -> person.id().equals(user) && person.roles().contains(TestLms.ROLE + "Learner"))) {
            return lms.isCanvas()
                    ? unprocessable("User not found in course or is not a student")
                    : Listener.Said.json(400, Map.of("reason", "Incorrect score received"));
        }
        if (lms.isCanvas() && !column.published) {
            return unprocessable("This assignment is still unpublished");
        }
        List<JsonNode> earlier = column.scores.computeIfAbsent(user, any -> new CopyOnWriteArrayList<>());
        if (lms.isCanvas()
                && !earlier.isEmpty()
                && score.path(CANVAS_SUBMISSION)
                        .path("prioritize_non_tool_grade")
                        .asBoolean()) {
            return Listener.Said.json(200, Map.of());
        }
        Instant at = moment(score.path("timestamp"));
        if (earlier.stream()
                .map(old -> moment(old.path("timestamp")))
                .anyMatch(old -> lms.isCanvas() ? at.isBefore(old) : at.getEpochSecond() <= old.getEpochSecond())) {
            return lms.violation(lms.isCanvas() ? 400 : 409, "a timestamp that is no later than the last");
        }
        String progress = score.path("gradingProgress").asText();
        boolean shows = score.has("scoreGiven")
                && (progress.equals("FullyGraded") || (lms.isCanvas() && progress.equals("PendingManual")));
        earlier.add(score);
        column.shown.put(
                user,
                shows
                        ? Times.plain(score.path("scoreGiven")
                                        .decimalValue()
                                        .movePointRight(2)
                                        .divide(score.path("scoreMaximum").decimalValue()))
                                .toPlainString()
                        : "");
        return new Listener.Said(lms.isCanvas() ? 200 : 204, "", Map.of());
    }

    private static Listener.Said unprocessable(String message) {
        return Listener.Said.json(422, Map.of("errors", Map.of("type", "unprocessable_entity", "message", message)));
    }

    private static Instant moment(JsonNode text) {
        return text.isTextual() ? OffsetDateTime.parse(text.asText()).toInstant() : Instant.MAX;
    }
}
