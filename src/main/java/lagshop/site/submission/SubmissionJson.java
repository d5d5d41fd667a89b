package lagshop.site.submission;

import java.util.LinkedHashMap;
import java.util.Map;
import lagshop.format.Reading;
import lagshop.judge.Verdict;
import lagshop.judge.VerdictJson;
import lagshop.site.http.Request;
import org.jspecify.annotations.Nullable;

/** A stored submission in the API: the verdict, what names it, and where it stands. */
public final class SubmissionJson {
    private SubmissionJson() {}

    public static Map<String, @Nullable Object> of(
            Request request,
            Submission submission,
            Verdict verdict,
            @Nullable String readAs,
            Map<String, @Nullable Object> standing) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>(VerdictJson.fields(verdict));
        json.put("readAs", readAs);
        json.put("id", submission.id());
        json.put("url", request.baseUrl() + submission.path());
        json.put("instance", submission.instanceId());
        json.put("receivedAt", submission.receivedAt().toString());
        json.putAll(standing);
        return json;
    }

    /** Answers the request that sent it: 201 if it is new, 200 if its author had sent it before. */
    public static void acknowledge(
            Request request,
            SubmissionStore.Stored stored,
            Reading<Judged> reading,
            Map<String, @Nullable Object> standing) {
        Map<String, @Nullable Object> json = of(
                request,
                stored.submission(),
                reading.value().verdict(),
                reading.value().readAs(),
                standing);
        json.put("notes", reading.notes());
        request.reply().status(stored.repeated() ? 200 : 201).json(json);
    }
}
