package lagshop.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.List;
import lagshop.model.Instance;

/** OR-Tools CP-SAT, with no starting solution. */
final class CpSat {
    /** With fewer than 8 it leaves out some of its methods. */
    private static final int WORKERS = Math.max(8, Runtime.getRuntime().availableProcessors());

    private CpSat() {}

    /** The best of the interval model and, for fixed times, the position model. Each gets the whole time. */
    static Reached solve(Instance instance, double seconds) {
        Loader.loadNativeLibraries();
        Reached intervals = solve(intervalModel(instance), seconds);
        if (!instance.hasFixedTimes() || intervals.optimal()) {
            return intervals;
        }
        Reached positions = solve(positionModel(instance), seconds);
        return new Reached(
                Math.min(intervals.makespan(), positions.makespan()), Math.max(intervals.bound(), positions.bound()));
    }

    private static Reached solve(CpModel model, double seconds) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(WORKERS);
        CpSolverStatus status = solver.solve(model);
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return new Reached(
                found ? Math.round(solver.objectiveValue()) : Reached.NO_SCHEDULE,
                Math.round(solver.bestObjectiveBound()));
    }

    private static CpModel intervalModel(Instance instance) {
        CpModel model = new CpModel();
        IntVar makespan = makespan(model, instance);
        List<IntervalVar> first = new ArrayList<>();
        List<IntervalVar> second = new ArrayList<>();
        for (int job = 0; job < instance.size(); job++) {
            IntVar start1 = model.newIntVar(0, horizon(instance), "");
            IntVar start2 = model.newIntVar(0, horizon(instance), "");
            first.add(model.newFixedSizeIntervalVar(start1, instance.p1(job), ""));
            second.add(model.newFixedSizeIntervalVar(start2, instance.p2(job), ""));
            model.addLessOrEqual(LinearExpr.affine(start1, 1, instance.p1(job) + instance.delay(job)), start2);
            model.addLessOrEqual(LinearExpr.affine(start2, 1, instance.p2(job)), makespan);
        }
        model.addNoOverlap(first);
        model.addNoOverlap(second);
        return model;
    }

    /** A place from the start on machine 1 and one from the end on machine 2, with a·x + b·y + delay ≤ makespan. */
    private static CpModel positionModel(Instance instance) {
        CpModel model = new CpModel();
        IntVar makespan = makespan(model, instance);
        IntVar[] first = new IntVar[instance.size()];
        IntVar[] second = new IntVar[instance.size()];
        for (int job = 0; job < instance.size(); job++) {
            first[job] = model.newIntVar(1, instance.size(), "");
            second[job] = model.newIntVar(1, instance.size(), "");
            model.addLessOrEqual(
                    LinearExpr.newBuilder()
                            .addTerm(first[job], instance.p1(job))
                            .addTerm(second[job], instance.p2(job))
                            .add(instance.delay(job)),
                    makespan);
        }
        model.addAllDifferent(first);
        model.addAllDifferent(second);
        return model;
    }

    private static IntVar makespan(CpModel model, Instance instance) {
        IntVar makespan = model.newIntVar(0, horizon(instance), "makespan");
        model.minimize(makespan);
        return makespan;
    }

    private static long horizon(Instance instance) {
        return instance.total1() + instance.longestDelay() + instance.total2();
    }
}
