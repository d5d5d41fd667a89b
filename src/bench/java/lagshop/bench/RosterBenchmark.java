package lagshop.bench;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lagshop.site.contest.Course;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;

/** Times the largest class list, in Canvas's layout, over HTTP on a site that has just started. */
public final class RosterBenchmark {
    private static final int STUDENTS = 5000;
    private static final double TARGET_SECONDS = 10;

    private RosterBenchmark() {}

    public static void main(String[] arguments) {
        double slowest = 0;
        try (TestSite site = new TestSite().start()) {
            Course course = new Course(site);
            String preview = course.page + "/roster";
            TestResponse shown =
                    course.teacher.form(preview, "text", list("Student")).expect(200);
            String fingerprint = shown.find("name=\"confirm\" value=\"(\\w+)\"");
            String next = course.teacher.form(course.page + "/copy").location().replaceAll("/c/|/settings", "");
            Map<String, Supplier<TestResponse>> steps = new LinkedHashMap<>();
            steps.put(
                    "first import, with its page of links",
                    () -> course.teacher.form(preview, "text", list("Student"), "confirm", fingerprint));
            steps.put("preview", () -> course.teacher.form(preview, "text", list("Renamed")));
            steps.put("the same list again", () -> course.teacher.post(course.api + "/roster", list("Student")));
            steps.put("everyone renamed", () -> course.teacher.post(course.api + "/roster", list("Renamed")));
            steps.put(
                    "into the next contest",
                    () -> course.teacher.post("/api/v1/contests/" + next + "/roster", list("Renamed")));
            steps.put("Canvas's file", () -> course.teacher.get(course.api + "/grades.csv?for=canvas"));
            for (Map.Entry<String, Supplier<TestResponse>> step : steps.entrySet()) {
                long start = System.nanoTime();
                step.getValue().get().expect(200);
                double seconds = (System.nanoTime() - start) / 1e9;
                slowest = Math.max(slowest, seconds);
                System.out.printf(Locale.ROOT, "%5.1f s  %s%n", seconds, step.getKey());
            }
            Set<Long> accounts = course.stored().members().keySet();
            if (accounts.size() != STUDENTS
                    || !accounts.equals(
                            site.stores().contests().get(next).members().keySet())) {
                throw new IllegalStateException("The two contests do not have the same " + STUDENTS + " students.");
            }
        }
        System.exit(slowest <= TARGET_SECONDS ? 0 : 1);
    }

    /** Every name is borne by five students. */
    private static String list(String firstName) {
        return IntStream.range(0, STUDENTS)
                .mapToObj(number -> String.format(
                        Locale.ROOT,
                        "\"Family-%d, %s\",%d,S%07d,s%4$d@example.edu,Section %d%n",
                        number % 1000,
                        firstName,
                        90_000 + number,
                        number,
                        number % 20))
                .collect(joining("", "Student,ID,SIS User ID,SIS Login ID,Section\n", ""));
    }
}
