package lagshop.program.runner;

import java.util.Map;
import java.util.Optional;
import lagshop.program.Execution;
import lagshop.program.Language;
import lagshop.program.Source;

/** A site's queue, as a runner sees it. Every call may be repeated. */
public interface WorkSource {
    /** A runner's name, and the title and version of each language that it has. */
    record Offer(String runner, Map<Language, String> languages) {}

    /** The right to report on one run. It ends unless it is renewed, and another runner then takes over. */
    record Lease(long task, int attempt) {}

    record Assignment(Lease lease, Source source, long cpuMillis) {}

    record TestInput(long number, String input) {}

    Optional<Assignment> take(Offer offer) throws InterruptedException;

    void renew(Offer offer, Lease lease) throws InterruptedException;

    /** Gives the first test; none if the program did not compile, or the lease is lost. */
    Optional<TestInput> compiled(Lease lease, Execution compilation) throws InterruptedException;

    /** Gives the next test; none after the last, or if the lease is lost. */
    Optional<TestInput> ran(Lease lease, long test, Execution execution) throws InterruptedException;

    /** Gives the run back, after a fault that is not the program's. */
    void fail(Lease lease, String fault) throws InterruptedException;
}
