package lagshop.site.submission;

import java.time.Instant;
import lagshop.db.Database;
import lagshop.format.ReadOptions;
import lagshop.format.Reading;
import lagshop.format.ScheduleReader;
import lagshop.judge.Judge;
import lagshop.judge.Verdict;
import lagshop.model.Answer;
import lagshop.model.Instance;
import lagshop.site.instance.StoredInstance;

/** From a request's bytes to a verdict, and on to an instance's open board. */
public final class Judging {
    /** Up to this size, people find the same schedule honestly. */
    private static final int HONESTLY_IDENTICAL_UP_TO = 20;

    private final Database database;
    private final SubmissionStore submissions;
    private final Boards boards;

    public Judging(Database database, SubmissionStore submissions, Boards boards) {
        this.database = database;
        this.submissions = submissions;
        this.boards = boards;
    }

    public static Reading<Verdict> read(byte[] bytes, Instance instance, ReadOptions options) {
        Reading<Answer> answer = ScheduleReader.read(bytes, instance, options);
        return new Reading<>(Judge.check(instance, answer.value()), answer.notes());
    }

    /** Returns once the submission is on disk. */
    public SubmissionStore.Stored submit(StoredInstance instance, Author author, Judged judged, Instant now) {
        boolean copied = instance.jobCount() > HONESTLY_IDENTICAL_UP_TO && isCopy(instance, author, judged);
        SubmissionStore.Heading heading = new SubmissionStore.Heading(instance.id(), instance.id(), author, now);
        return database.write(handle -> submissions.insert(handle, heading, judged, copied));
    }

    /** The same orders as a record of somebody else's, present or past. Taking idle time out of one is no copy. */
    private boolean isCopy(StoredInstance instance, Author author, Judged judged) {
        return boards.open(instance).history().stream()
                .filter(record -> record.ordersHash().equals(judged.ordersHash))
                .findFirst()
                .filter(original -> !original.author().isConstructive()
                        && original.author().accountId() != author.accountId()
                        && original.value().compareTo(judged.verdict().requireMakespan()) <= 0)
                .isPresent();
    }
}
