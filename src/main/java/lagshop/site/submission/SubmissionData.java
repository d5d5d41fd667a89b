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
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Json;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A user's submissions and uploads, when they download or delete their account. */
public final class SubmissionData implements PersonalData {
    private final Stores stores;

    public SubmissionData(Stores stores) {
        this.stores = stores;
    }

    @Override
    public void export(User user, ZipBuilder zip) {
        Set<StoredInstance> instances = new LinkedHashSet<>(stores.instances().uploadedBy(user));
        List<List<@Nullable Object>> index = new ArrayList<>();
        index.add(Arrays.<@Nullable Object>asList(
                "submission", "instance", "contest", "received", "makespan", "broken rule"));
        for (Submission submission : stores.submissions().byAccount(user.id(), true, 0, Integer.MAX_VALUE)) {
            instances.add(stores.instanceOf(submission));
            index.add(Arrays.<@Nullable Object>asList(
                    submission.id(),
                    submission.instanceId(),
                    submission.inContest() ? submission.board() : null,
                    submission.receivedAt().toString(),
                    submission.makespan(),
                    submission.brokenRule()));
            Verdict verdict = stores.verdict(submission);
            if (verdict.feasible()) {
                zip.add("schedules/" + submission.id() + ".csv", Exports.of(verdict.schedule(), ExportFormat.CSV));
            } else {
                zip.add(
                        "verdicts/" + submission.id() + ".json",
                        Json.write(VerdictJson.fields(verdict)).getBytes(UTF_8));
            }
        }
        zip.add("submissions.csv", SheetWriter.csv(index));
        instances.stream()
                .collect(Collectors.toMap(StoredInstance::id, stored -> stored, (one, other) -> one))
                .forEach((id, stored) -> zip.add(
                        "instances/" + id + ".csv",
                        Exports.of(stores.instances().jobs(stored), ExportFormat.CSV)));
    }

    @Override
    public void erase(Handle handle, User user) {
        stores.submissions().erase(handle, user);
        stores.instances().forgetUploader(handle, user);
    }
}
