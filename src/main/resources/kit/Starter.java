import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Fetches the contest's instances, schedules each with a naive rule, and submits the schedules. */
public final class Starter {
    static final String CONTEST = "{{site}}/api/v1/contests/{{contest}}";
    static final String TEXT = "(\"(?:[^\"\\\\]|\\\\.)*\")";
    static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The name is kept as JSON wrote it, quotes included. */
    record Job(String name, BigDecimal p1, BigDecimal p2, BigDecimal delay) {}

    record Orders(List<Job> machine1, List<Job> machine2) {}

    static Orders solve(List<Job> jobs) {
        List<Job> longestDelayFirst = jobs.stream().sorted(Comparator.comparing(Job::delay).reversed()).toList();
        return new Orders(longestDelayFirst, longestDelayFirst);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String token = arguments.length > 0 ? arguments[0] : System.getenv("LAGSHOP_TOKEN");
        if (token == null) {
            System.err.println("Give your API token: java Starter.java YOUR_TOKEN");
            System.exit(2);
        }
        for (MatchResult label : find("\"label\":\"(\\w+)\"", send(request(token, "")))) {
            String path = "/instances/" + label.group(1);
            Orders orders = solve(jobs(send(request(token, path))));
            String schedule = "{\"order1\":" + names(orders.machine1()) + ",\"order2\":" + names(orders.machine2()) + "}";
            String verdict = submit(request(token, path + "/submissions"), schedule);
            System.out.println(label.group(1) + ": makespan " + field("makespan", verdict) + ", score "
                    + field("score", verdict) + ", " + field("status", verdict).replace("\"", ""));
            find("\"message\":" + TEXT, verdict).forEach(message -> System.out.println("  " + message.group(1)));
        }
    }

    static List<Job> jobs(String json) {
        return find("\"job\":" + TEXT + ",\"p1\":([\\d.]+),\"p2\":([\\d.]+),\"delay\":([\\d.]+)", json).stream()
                .map(job -> new Job(job.group(1), new BigDecimal(job.group(2)), new BigDecimal(job.group(3)),
                        new BigDecimal(job.group(4))))
                .toList();
    }

    static List<String> names(List<Job> order) {
        return order.stream().map(Job::name).toList();
    }

    static String field(String name, String json) {
        return find("\"" + name + "\":(" + TEXT + "|[^,}]*)", json).get(0).group(1);
    }

    static List<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    static String submit(HttpRequest.Builder request, String schedule) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n";
        String body = part.formatted("file", "schedule.json", schedule);
        Path source = Path.of(System.getProperty("jdk.launcher.sourcefile", "Starter.java"));
        if (Files.exists(source)) {
            body += part.formatted("source", "Starter.java", Files.readString(source));
        }
        return send(request.header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofString(body + "--" + boundary + "--\r\n", UTF_8)));
    }

    static HttpRequest.Builder request(String token, String path) {
        return HttpRequest.newBuilder(URI.create(CONTEST + path)).header("Authorization", "Bearer " + token);
    }

    static String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        if (response.statusCode() >= 300) {
            System.err.println("The server refused (" + response.statusCode() + "): " + response.body());
            System.exit(1);
        }
        return response.body();
    }
}
