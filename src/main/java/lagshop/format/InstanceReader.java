package lagshop.format;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Job;

/** Reads the instances in a file. */
public final class InstanceReader {
    private InstanceReader() {}

    /** At least one instance. The file's name may be empty, and never becomes an instance's name. */
    public static Reading<List<Instance>> read(byte[] bytes, String fileName, ReadOptions options) {
        List<Job> jobs = new ArrayList<>();
        String name = "";
        if (FileKind.starts(bytes, "{")) {
            JsonNode root = json(bytes);
            name = root.path("name").asText("");
            for (JsonNode job : root.path("jobs")) {
                jobs.add(new Job(
                        job.path("job").asText("" + (jobs.size() + 1)),
                        number(job.path("p1").asText()),
                        number(job.path("p2").asText()),
                        number(job.path("delay").asText())));
            }
        } else {
            List<List<String>> rows = Tables.rows(bytes);
            for (List<String> row : rows.stream().skip(1).toList()) {
                int job = rows.get(0).indexOf("job");
                jobs.add(new Job(
                        job < 0 ? "" + (jobs.size() + 1) : row.get(job),
                        cell(rows, row, "p1"),
                        cell(rows, row, "p2"),
                        cell(rows, row, "delay")));
            }
        }
        options.checkJobCount(jobs.size());
        return new Reading<>(List.of(Instance.of(name, jobs)), List.of());
    }

    static BigDecimal cell(List<List<String>> rows, List<String> row, String header) {
        int column = rows.get(0).indexOf(header);
        if (column < 0 || column >= row.size()) {
            throw new BadInputException("Expected a value for " + header + ".");
        }
        return number(row.get(column));
    }

    static BigDecimal number(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new BadInputException("Expected a number, not " + Words.quoted(text) + ".", e);
        }
    }

    static JsonNode json(byte[] bytes) {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(bytes);
        } catch (IOException e) {
            throw new BadInputException("The JSON is malformed.", e);
        }
    }
}
