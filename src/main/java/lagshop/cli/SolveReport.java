package lagshop.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lagshop.certificate.Certificate;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.model.internal.Ratios;

/** A certified schedule, for a script and for a person. */
final class SolveReport {
    private static final int LISTED_JOBS = 50;

    private SolveReport() {}

    static Map<String, Object> fields(Certificate certificate) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", certificate.instance().name());
        fields.put("jobCount", certificate.instance().size());
        fields.put("algorithm", certificate.algorithm());
        fields.put("makespan", certificate.makespan());
        fields.put("lowerBound", certificate.lowerBound());
        fields.put("ratio", Ratios.rounded(certificate.ratio()));
        fields.put("guarantee", Ratios.rounded(certificate.guarantee()));
        certificate.worstCase().ifPresent(sigma -> fields.put("worstCase", sigma));
        fields.put("optimal", certificate.optimal());
        fields.put("schedule", certificate.schedule());
        return fields;
    }

    /** Such as "six: 6 jobs, algorithm special". */
    static String heading(Certificate certificate) {
        Instance instance = certificate.instance();
        return (instance.name().isEmpty() ? "" : instance.name() + ": ") + Counts.count(instance.size(), "job")
                + ", algorithm " + certificate.algorithm();
    }

    static void print(Certificate certificate, Terminal terminal) throws IOException {
        terminal.print(heading(certificate));
        terminal.print("Makespan     " + Times.text(certificate.makespan()) + ", " + certificate.quality());
        terminal.print("Lower bound  " + Times.text(certificate.lowerBound()) + " ("
                + certificate.bounds().kind() + ")");
        terminal.print("Ratio        " + Ratios.rounded(certificate.ratio()) + "; the guarantee is "
                + Ratios.rounded(certificate.guarantee())
                + certificate.imbalance().map(q -> " at q = " + q).orElse("")
                + certificate
                        .worstCase()
                        .map(sigma -> ", and the exact worst case " + sigma)
                        .orElse(""));
        printSchedule(certificate.schedule(), terminal);
    }

    static void printSchedule(Schedule schedule, Terminal terminal) throws IOException {
        if (schedule.instance().size() <= LISTED_JOBS) {
            terminal.print("");
            printStarts(schedule, terminal);
        } else {
            terminal.print("Add --json for the start times.");
        }
    }

    private static void printStarts(Schedule schedule, Terminal terminal) throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("job", "start1", "start2")));
        for (int job : schedule.orders().first()) {
            rows.add(List.of(
                    Terminal.visible(schedule.instance().jobName(job)),
                    Times.text(schedule.start(Machine.FIRST, job)),
                    Times.text(schedule.start(Machine.SECOND, job))));
        }
        String layout = "%-" + width(rows, 0) + "s  %" + width(rows, 1) + "s  %" + width(rows, 2) + "s";
        for (List<String> row : rows) {
            terminal.print(String.format(Locale.ROOT, layout, row.toArray()));
        }
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
    }
}
