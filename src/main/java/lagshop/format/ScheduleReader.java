package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Reads a schedule for an instance. Unknown, missing and repeated jobs and negative starts are left to the judge. */
public final class ScheduleReader {
    private ScheduleReader() {}

    public static Reading<Answer> read(byte[] bytes, Instance instance, ReadOptions options) {
        List<Answer.Start> first = new ArrayList<>();
        List<Answer.Start> second = new ArrayList<>();
        if (FileKind.starts(bytes, "{")) {
            JsonNode root = InstanceReader.json(bytes);
            if (root.has("order1")) {
                return orders(Stream.of("order1", "order2")
                        .filter(root::has)
                        .map(key -> root.path(key)
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList())
                        .toList());
            }
            for (JsonNode row : root.path("schedule")) {
                first.add(new Answer.Start(
                        row.path("job").asText(),
                        InstanceReader.number(row.path("start1").asText())));
                second.add(new Answer.Start(
                        row.path("job").asText(),
                        InstanceReader.number(row.path("start2").asText())));
            }
        } else {
            List<List<String>> rows = Tables.rows(bytes);
            if (rows.isEmpty() || !rows.get(0).contains("start1")) {
                return orders(new String(bytes, UTF_8)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> List.of(line.strip().split("[,\\s]+", -1)))
                        .toList());
            }
            for (List<String> row : rows.subList(1, rows.size())) {
                first.add(new Answer.Start(row.get(0), InstanceReader.cell(rows, row, "start1")));
                second.add(new Answer.Start(row.get(0), InstanceReader.cell(rows, row, "start2")));
            }
        }
        return new Reading<>(new Answer.StartTimes(first, second), List.of());
    }

    private static Reading<Answer> orders(List<List<String>> lines) {
        if (lines.isEmpty() || lines.size() > 2) {
            throw new BadInputException("Expected start times, or one or two lines of job names.");
        }
        return new Reading<>(new Answer.JobOrders(lines.get(0), lines.get(lines.size() - 1)), List.of());
    }
}
