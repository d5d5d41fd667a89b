package lagshop.site.submission;

import java.util.Map;
import lagshop.site.http.Request;
import org.jspecify.annotations.Nullable;

/** What only a contest can say about a submission to it. */
public interface ContestSubmissions {
    boolean maySee(Request request, Submission submission);

    /** The API's fields beyond the verdict, such as {@code score} and {@code late}. */
    Map<String, @Nullable Object> receipt(Request request, Submission submission);

    /** Shows the submission's page to a viewer who may see it. */
    void page(Request request, Submission submission);
}
