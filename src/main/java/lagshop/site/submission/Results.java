package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.judge.Score;
import lagshop.site.http.Problem;

/**
 * The submissions that count for one instance on one board. Immutable. Every record, reference, score and rank on the
 * site is read from here, and none is stored, so no two can disagree and no race can lose one.
 */
public final class Results {
    public static final Results NONE = new Results(List.of(), Map.of(), Map.of(), List.of());

    private static final Comparator<Submission> BEST_FIRST =
            Comparator.comparing(Submission::value).thenComparingLong(Submission::seq);

    private final List<Submission> all;
    private final Map<Author, Submission> bestByAuthor;
    /** The solvers share the account 0. */
    private final Map<Long, List<Submission>> byAccount;

    private final List<Submission> records;

    private Results(
            List<Submission> all,
            Map<Author, Submission> bestByAuthor,
            Map<Long, List<Submission>> byAccount,
            List<Submission> records) {
        this.byAccount = byAccount;
        this.all = all;
        this.bestByAuthor = bestByAuthor;
        this.records = records;
    }

    /** These results and later ones, which come in the order in which they were stored. */
    Results with(List<Submission> later) {
        List<Submission> newAll = new ArrayList<>(all);
        Map<Author, Submission> newBest = new HashMap<>(bestByAuthor);
        Map<Long, List<Submission>> newByAccount = new HashMap<>(byAccount);
        later.stream()
                .collect(Collectors.groupingBy(submission -> submission.author().accountId()))
                .forEach((account, added) -> newByAccount.merge(
                        account,
                        added,
                        (old, more) ->
                                Stream.concat(old.stream(), more.stream()).toList()));
        List<Submission> newRecords = new ArrayList<>(records);
        for (Submission submission : later) {
            newAll.add(submission);
            newBest.merge(submission.author(), submission, (old, next) -> next.beats(old) ? next : old);
            if (newRecords.isEmpty() || submission.beats(newRecords.get(newRecords.size() - 1))) {
                newRecords.add(submission);
            }
        }
        return new Results(
                Collections.unmodifiableList(newAll), newBest, newByAccount, Collections.unmodifiableList(newRecords));
    }

    /** The best of those that pass a test, such as having arrived before a deadline; among equals the first. */
    public Optional<Submission> best(Predicate<Submission> test) {
        return !records.isEmpty() && test.test(record()) ? Optional.of(record()) : best(all, test);
    }

    /** The same among one account's submissions; among the built-in solvers' for the account 0. */
    public Optional<Submission> bestOf(long accountId, Predicate<Submission> test) {
        return best(byAccount.getOrDefault(accountId, List.of()), test);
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
        return all;
    }

    /** The first submission to reach the least makespan. An instance is stored with its baselines, so there is one. */
    public Submission record() {
        if (records.isEmpty()) {
            throw Problem.notFound("instance");
        }
        return records.get(records.size() - 1);
    }

    /** Each submission that took the record, oldest first. */
    public List<Submission> history() {
        return records;
    }

    public Optional<Submission> bestOf(Author author) {
        return Optional.ofNullable(bestByAuthor.get(author));
    }

    /** Each author's best: the least makespan first, and among equals the earliest. Hidden accounts are left out. */
    public List<Submission> bests() {
        return bestByAuthor.values().stream()
                .filter(best -> !best.author().hidden())
                .sorted(BEST_FIRST)
                .toList();
    }

    /** The best of the built-in solvers. */
    public Submission bestBuiltIn() {
        return bestOf(0, any -> true).orElseThrow(() -> Problem.notFound("instance"));
    }

    public BigDecimal score(Submission submission) {
        return Score.of(record().value(), submission.value());
    }

    /** One more than the number of other people with a smaller makespan. Solvers take no rank. */
    public int rank(Submission submission) {
        int rank = 1;
        for (Submission best : bestByAuthor.values()) {
            Author author = best.author();
            if (!author.isSolver()
                    && !author.hidden()
                    && author.accountId() != submission.author().accountId()
                    && best.beats(submission)) {
                rank++;
            }
        }
        return rank;
    }
}
