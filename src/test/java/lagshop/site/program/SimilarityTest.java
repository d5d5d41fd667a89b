package lagshop.site.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import lagshop.program.Language;
import lagshop.program.Source;
import lagshop.site.contest.programs.Program;
import org.junit.jupiter.api.Test;

class SimilarityTest {
    private static final String SWAPS = """
            def makespan(first, second, p1, p2, delay):
                ready, now = {}, 0
                for job in first:
                    now += p1[job]
                    ready[job] = now + delay[job]
                end = 0
                for job in second:
                    end = max(end, ready[job]) + p2[job]
                return end
            """;
    private static final String GREEDY = """
            import heapq
            def build(times, lags):
                waiting = [(-lag, index) for index, lag in enumerate(lags)]
                heapq.heapify(waiting)
                while len(waiting) > 1 and times:
                    yield heapq.heappop(waiting)[1] if times[0] < 3 else waiting.pop()[1]
            """;

    @Test
    void aRenamedCopyIsFoundButNotTheSharedStarterOrOtherWork() {
        String starter = Language.PYTHON.starter().text();
        String disguised = "# all mine\n"
                + SWAPS.replace("job", "task")
                        .replace("ready", "r")
                        .replace(" = ", "=")
                        .replace("\n", "  # why\n\n");
        List<String> texts = List.of(starter + SWAPS, starter + GREEDY, starter, starter, disguised + starter);
        Similarity similarity = new Similarity();
        for (int author = 0; author < texts.size(); author++) {
            similarity.add(
                    new Program("p" + author, author, "c", author, "a.py", Language.PYTHON, false, Instant.EPOCH),
                    new Source("a.py", Language.PYTHON, texts.get(author)));
        }
        assertThat(similarity.pairs()).singleElement().satisfies(pair -> {
            assertThat(List.of(pair.one().id(), pair.other().id())).containsExactly("p0", "p4");
            assertThat(pair.percent()).isGreaterThan(85);
        });
    }
}
