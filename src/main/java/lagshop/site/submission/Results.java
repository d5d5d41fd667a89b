package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lagshop.judge.Score;
import lagshop.site.error.Refusal;
import lagshop.solve.Algorithm;

/**
 * The submissions that count for one instance on one board. Immutable. Every record, reference, score and rank on the
 * site is read from here, and none is stored, so no two can disagree and no race can lose one.
 */
public final class Results {
    public static final Results NONE = new Results(List.of(), ByAccount.NONE, List.of(), List.of());

    private static final Comparator<Submission> BEST_FIRST =
            Comparator.comparing(Submission::value).thenComparingLong(Submission::seq);

    private final List<Submission> all;
    private final ByAccount byAccount;

    /** Each shown author's best, in the order {@link #BEST_FIRST}. */
    private final List<Submission> bests;

    private final List<Submission> records;

    private Results(List<Submission> all, ByAccount byAccount, List<Submission> bests, List<Submission> records) {
        this.all = all;
        this.byAccount = byAccount;
        this.bests = bests;
        this.records = records;
    }

    /** These results and later ones, which come in the order in which they were stored. */
    Results with(List<Submission> later) {
        List<Submission> newAll = new ArrayList<>(all.size() + later.size());
        newAll.addAll(all);
        newAll.addAll(later);
        List<Submission> newRecords = new ArrayList<>(records);
        Map<Author, Submission> challengers = new HashMap<>();
        for (Submission submission : later) {
            challengers.merge(submission.author(), submission, (old, next) -> next.beats(old) ? next : old);
            if (newRecords.isEmpty() || submission.beats(newRecords.get(newRecords.size() - 1))) {
                newRecords.add(submission);
            }
        }
        return new Results(newAll, byAccount.with(later), bestsWith(challengers.values()), newRecords);
    }

    private List<Submission> bestsWith(Collection<Submission> challengers) {
        List<Submission> newBests = new ArrayList<>(bests);
        for (Submission challenger : challengers) {
            Optional<Submission> old = bestOf(challenger.author());
            if (!challenger.author().isHidden() && old.map(challenger::beats).orElse(true)) {
                // The old one is not there if the account was hidden until a moment ago.
                old.map(beaten -> Collections.binarySearch(newBests, beaten, BEST_FIRST))
                        .filter(place -> place >= 0)
                        .ifPresent(place -> newBests.remove(place.intValue()));
                newBests.add(-1 - Collections.binarySearch(newBests, challenger, BEST_FIRST), challenger);
            }
        }
        return newBests;
    }

    /** The best of those that pass a test, such as having arrived before a deadline; among equals the first. */
    public Optional<Submission> best(Predicate<Submission> test) {
        return !records.isEmpty() && test.test(record()) ? Optional.of(record()) : best(all, test);
    }

    /** The same among one account's submissions. */
    public Optional<Submission> bestOf(long accountId, Predicate<Submission> test) {
        return best(byAccount.of(accountId), test);
    }

    /** One account's submissions that were ever its best, oldest first. */
    public List<Submission> of(long accountId) {
        return Collections.unmodifiableList(byAccount.of(accountId));
    }

    /** The best of the built-in solvers' that pass a test. */
    public Optional<Submission> bestBuiltIn(Predicate<Submission> test) {
        return best(byAccount.ofSolvers(), test);
    }

    private static Optional<Submission> best(List<Submission> candidates, Predicate<Submission> test) {
        Submission best = null;
        for (Submission candidate : candidates) {
            if ((best == null || candidate.beats(best)) && test.test(candidate)) {
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Every submission that was ever its author's best, oldest first. */
    public List<Submission> all() {
        return Collections.unmodifiableList(all);
    }

    /** The first submission to reach the least makespan. An instance is stored with its baselines, so there is one. */
    public Submission record() {
        if (records.isEmpty()) {
            throw Refusal.notFound("instance");
        }
        return records.get(records.size() - 1);
    }

    /** Each submission that took the record, oldest first. */
    public List<Submission> history() {
        return Collections.unmodifiableList(records);
    }

    public Optional<Submission> bestOf(Author author) {
        return best(
                byAccount.of(author), own -> !author.isSolver() || own.author().equals(author));
    }

    /** Each author's best: the least makespan first, and among equals the earliest. Hidden accounts are left out. */
    public List<Submission> bests() {
        return Collections.unmodifiableList(bests);
    }

    /** The algorithms that have a result here, in their usual order. */
    public List<Algorithm> algorithms() {
        return Arrays.stream(Algorithm.values())
                .filter(algorithm -> bestOf(Author.of(algorithm)).isPresent())
                .toList();
    }

    /** The best of the built-in solvers. */
    public Submission bestBuiltIn() {
        return bestBuiltIn(any -> true).orElseThrow(() -> Refusal.notFound("instance"));
    }

    public BigDecimal score(Submission submission) {
        return Score.of(record().value(), submission.value());
    }

    /** One more than the number of other people with a smaller makespan. Solvers take no rank. */
    public int rank(Submission submission) {
        // Equal makespans never compare as found, so the search ends at the first that is not smaller.
        int better = -1 - Collections.binarySearch(bests, submission, (best, sought) -> best.beats(sought) ? -1 : 1);
        Set<Author> uncounted = new HashSet<>();
        for (List<Submission> unranked : List.of(byAccount.ofSolvers(), byAccount.of(submission.author()))) {
            for (Submission other : unranked) {
                if (other.beats(submission) && !other.author().isHidden()) {
                    uncounted.add(other.author());
                }
            }
        }
        return 1 + better - uncounted.size();
    }
}
