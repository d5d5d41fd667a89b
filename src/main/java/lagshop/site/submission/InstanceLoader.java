package lagshop.site.submission;

import lagshop.bound.Bounds;
import lagshop.judge.Verdict;
import lagshop.model.Instance;
import lagshop.site.http.limit.Admission;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import org.jspecify.annotations.Nullable;

/** Loads jobs, bounds and schedules for a route. A large instance first waits its turn, which bounds the memory in use. */
public record InstanceLoader(InstanceStore instances, SubmissionStore submissions) {
    public Instance jobs(StoredInstance stored) {
        Admission.forJobs(stored.jobCount());
        return instances.jobs(stored);
    }

    public Bounds bounds(StoredInstance stored) {
        Admission.forJobs(stored.jobCount());
        return instances.bounds(stored);
    }

    /** The verdict and schedule of a submission that the viewer is known to be allowed to see. */
    public Verdict verdict(Submission submission) {
        return submissions.verdict(submission, jobs(instances.get(submission.instanceId())));
    }

    public @Nullable String readAs(Submission submission) {
        return submissions.readAs(submission);
    }
}
