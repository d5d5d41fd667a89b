package lagshop.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import lagshop.certificate.Certificate;
import lagshop.judge.Judge;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.model.internal.Ratios;
import lagshop.solve.SingleMachine;

/** A two-machine result, carried over to one machine. The algorithm's guarantee carries over with it. */
final class SingleMachineReport {
    private final Certificate twoMachines;
    private final Schedule schedule;
    private final BigDecimal makespan;
    private final BigDecimal lowerBound;

    SingleMachineReport(Certificate twoMachines) {
        this.twoMachines = twoMachines;
        Instance instance = twoMachines.instance();
        schedule = SingleMachine.schedule(instance, twoMachines.schedule().orders());
        makespan = Judge.check(schedule).requireMakespan();
        lowerBound =
                instance.time(SingleMachine.ticks(instance, twoMachines.bounds().ticks()));
    }

    private boolean optimal() {
        return makespan.compareTo(lowerBound) == 0;
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = SolveReport.fields(twoMachines);
        fields.put("makespan", makespan);
        fields.put("lowerBound", lowerBound);
        fields.put("ratio", Ratios.rounded(Fraction.ratio(makespan, lowerBound)));
        fields.put("optimal", optimal());
        fields.put("schedule", schedule);
        return fields;
    }

    void print(Terminal terminal) throws IOException {
        String kind = lowerBound.compareTo(twoMachines.lowerBound()) > 0
                ? "all the work"
                : twoMachines.bounds().kind();
        terminal.print(SolveReport.heading(twoMachines) + ", on a single machine");
        terminal.print("Makespan     " + Times.text(makespan) + ", "
                + Certificate.quality(Fraction.ratio(makespan, lowerBound)));
        terminal.print("Lower bound  " + Times.text(lowerBound) + " (" + kind + ")");
        SolveReport.printSchedule(schedule, terminal);
    }
}
