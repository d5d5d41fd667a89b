package lagshop.site.catalog;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.db.Database;
import lagshop.format.InstanceReader;
import lagshop.format.Reading;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.site.error.Refusal;
import lagshop.site.export.FileNames;
import lagshop.site.http.Request;
import lagshop.site.http.Upload;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceOwner;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredInstance;
import lagshop.site.instance.Uploader;
import lagshop.site.search.Searches;
import lagshop.site.submission.Author;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Judged;
import lagshop.site.submission.SubmissionStore;
import org.jdbi.v3.core.Handle;

/** Gives instances their public links. Each is stored with its algorithms' schedules, and queued for a short search. */
public final class Catalog {
    private static final int MAX_INSTANCES_IN_A_FILE = 200;
    /** About what an instance's rows and index entries take up besides its jobs and schedules. */
    private static final int ROW_BYTES = 2000;

    private final Database database;
    private final Clock clock;
    private final InstanceStore instances;
    private final SubmissionStore submissions;
    private final Searches searches;
    private final long anonymousQuotaBytes;

    public Catalog(
            Database database,
            Clock clock,
            InstanceStore instances,
            SubmissionStore submissions,
            Searches searches,
            long anonymousQuotaBytes) {
        this.database = database;
        this.clock = clock;
        this.instances = instances;
        this.submissions = submissions;
        this.searches = searches;
        this.anonymousQuotaBytes = anonymousQuotaBytes;
    }

    /** Every instance in the request's upload, titled by its content or else by the file's name. */
    public static Reading<List<NewInstance>> read(Request request, Upload upload) {
        Reading<List<Instance>> reading = InstanceReader.read(upload.bytes(), upload.fileName(), request.readOptions());
        List<Instance> found = reading.value();
        if (found.size() > MAX_INSTANCES_IN_A_FILE) {
            throw new BadInputException("The file holds " + found.size() + " instances, past the limit of "
                    + MAX_INSTANCES_IN_A_FILE + " in one upload.");
        }
        List<NewInstance> fresh = new ArrayList<>();
        for (Instance instance : found) {
            String fallback = FileNames.stem(upload.fileName()) + (found.size() > 1 ? " #" + (fresh.size() + 1) : "");
            Admission.forJobs(instance.size());
            fresh.add(NewInstance.of(instance.name().isEmpty() ? fallback : instance.name(), "", instance));
        }
        return new Reading<>(fresh, reading.notes());
    }

    /** Stores one instance, or finds the one with the same jobs. The family is a {@link Family#id} or empty. */
    public StoredInstance add(Request request, Instance instance, String family) {
        request.countAgainst(Limit.UPLOAD);
        Admission.forJobs(instance.size());
        return store(request, List.of(NewInstance.of(instance.name(), family, instance)))
                .get(0);
    }

    /** Stores all instances in the request's upload, or none. */
    Reading<List<StoredInstance>> addUpload(Request request) {
        request.countAgainst(Limit.UPLOAD);
        Reading<List<NewInstance>> reading = read(request, request.upload());
        return new Reading<>(store(request, reading.value()), reading.notes());
    }

    private List<StoredInstance> store(Request request, List<NewInstance> fresh) {
        List<Prepared> prepared = fresh.stream().map(Prepared::of).toList();
        Uploader uploader = Uploader.of(request.viewer());
        String sender = request.sender();
        // Added up before the write, which would hold up every submission. Simultaneous uploads may overshoot.
        long room = uploader instanceof Uploader.Visitor
                ? anonymousQuotaBytes - database.read(instances::anonymousBytes)
                : Long.MAX_VALUE;
        boolean fits = prepared.stream().mapToLong(Prepared::storedBytes).sum() <= room;
        return database.write(handle -> prepared.stream()
                .map(one -> instances
                        .withSameJobs(handle, one.fresh(), InstanceOwner.PUBLIC)
                        .orElseGet(() -> {
                            if (!fits) {
                                throw Refusal.forbidden(
                                        "The site's room for uploads without an account is full. Sign in, and upload it again.");
                            }
                            return insertAndQueue(handle, one, uploader, sender);
                        }))
                .toList());
    }

    private StoredInstance insertAndQueue(Handle handle, Prepared prepared, Uploader uploader, String sender) {
        StoredInstance stored = insertFor(handle, prepared, uploader);
        if (!stored.isProvenBy(prepared.bestMakespan())) {
            searches.queueFirst(handle, stored, sender);
        }
        return stored;
    }

    /** Stores an instance that the site ships, with its baselines, and queues no search. */
    public StoredInstance insert(Handle handle, Prepared prepared) {
        return insertFor(handle, prepared, Uploader.SITE);
    }

    private StoredInstance insertFor(Handle handle, Prepared prepared, Uploader uploader) {
        StoredInstance stored =
                instances.insert(handle, prepared.fresh(), InstanceOwner.PUBLIC, uploader, prepared.storedBytes());
        submissions.insertAll(handle, BoardId.of(stored), stored.id(), prepared.results(), clock.instant());
        return stored;
    }

    /** An instance and its built-in results, worked out before the write that stores them. */
    public record Prepared(NewInstance fresh, Map<Author, Judged> results) {
        public static Prepared of(NewInstance fresh) {
            return new Prepared(fresh, Judged.baselines(fresh.instance()));
        }

        /** With a schedule that the search found before the release. */
        public Prepared withSearch(Orders orders) {
            Map<Author, Judged> all = new LinkedHashMap<>(results);
            all.put(Author.SEARCH, Judged.of(fresh.instance(), orders));
            return new Prepared(fresh, all);
        }

        long storedBytes() {
            return ROW_BYTES
                    + fresh.storedBytes()
                    + results.values().stream().mapToLong(Judged::storedBytes).sum();
        }

        BigDecimal bestMakespan() {
            return results.values().stream()
                    .map(judged -> judged.verdict().requireMakespan())
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        }
    }
}
