package lagshop.site.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lagshop.format.ExportFormat;
import lagshop.format.SheetWriter;
import lagshop.judge.Verdict;
import lagshop.judge.VerdictJson;
import lagshop.site.account.PersonalData;
import lagshop.site.export.Exports;
import lagshop.site.export.ZipBuilder;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Json;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A user's submissions and uploads, when they download or delete their account. */
public final class SubmissionData implements PersonalData {
    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final SubmissionStore submissions;

    public SubmissionData(InstanceStore instances, InstanceLoader loader, SubmissionStore submissions) {
        this.instances = instances;
        this.loader = loader;
        this.submissions = submissions;
    }

    @Override
    public void export(User user, ZipBuilder zip) {
        Set<StoredInstance> involved = new LinkedHashSet<>(instances.uploadedBy(user));
        List<List<@Nullable Object>> index = new ArrayList<>();
        index.add(Arrays.<@Nullable Object>asList(
                "submission", "instance", "contest", "received", "makespan", "broken rule"));
        for (Submission submission : submissions.byAccount(user.id(), true, 0, Integer.MAX_VALUE)) {
            involved.add(instances.get(submission.instanceId()));
            index.add(Arrays.<@Nullable Object>asList(
                    submission.id(),
                    submission.instanceId(),
                    submission.inContest() ? submission.board().key() : null,
                    submission.receivedAt().toString(),
                    submission.makespan(),
                    submission.brokenRule()));
            Verdict verdict = loader.verdict(submission);
            if (verdict.feasible()) {
                zip.add("schedules/" + submission.id() + ".csv", Exports.of(verdict.schedule(), ExportFormat.CSV));
            } else {
                zip.add(
                        "verdicts/" + submission.id() + ".json",
                        Json.write(VerdictJson.fields(verdict)).getBytes(UTF_8));
            }
        }
        zip.add("submissions.csv", SheetWriter.csv(index));
        involved.stream()
                .collect(Collectors.toMap(StoredInstance::id, stored -> stored, (one, other) -> one))
                .forEach((id, stored) ->
                        zip.add("instances/" + id + ".csv", Exports.of(loader.jobs(stored), ExportFormat.CSV)));
    }

    @Override
    public void erase(Handle handle, User user) {
        submissions.erase(handle, user);
        instances.forgetUploader(handle, user);
    }
}
