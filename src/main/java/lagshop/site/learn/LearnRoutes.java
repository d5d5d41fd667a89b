package lagshop.site.learn;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lagshop.format.ReadOptions;
import lagshop.judge.Verdict;
import lagshop.model.Times;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.play.Builder;
import lagshop.site.submission.Judged;
import lagshop.site.text.Texts;

/** The path's pages. An answer goes to the judge, and nothing is stored. */
public final class LearnRoutes {
    /**
     * A puzzle's page.
     *
     * @param verdict the judge's sentence on an answer; empty before one is sent
     */
    public record View(Puzzle puzzle, Builder builder, String verdict, boolean solved) {}

    public void register(Routes routes) {
        routes.get("/learn", Access.ANYONE, request -> show(request, Puzzle.DELAYS, "", false));
        routes.get("/learn/{number}", Access.ANYONE, request -> show(request, puzzle(request), "", false));
        routes.post("/learn/{number}", Access.ANYONE, LearnRoutes::check);
    }

    private static Puzzle puzzle(Request request) {
        long number = request.pathNumber("number");
        return Arrays.stream(Puzzle.values())
                .filter(puzzle -> puzzle.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("puzzle"));
    }

    private static void check(Request request) {
        Puzzle puzzle = puzzle(request);
        Judged judged = Judged.read(
                        Texts.required("The schedule", request.field("text"), 1000)
                                .getBytes(StandardCharsets.UTF_8),
                        puzzle.instance,
                        ReadOptions.site())
                .value();
        Verdict verdict = judged.verdict();
        String readAs = " Read as " + judged.readAs() + ".";
        BigDecimal makespan = verdict.makespan();
        if (makespan == null) {
            show(request, puzzle, verdict.violations().get(0).message() + readAs, false);
            return;
        }
        boolean solved = makespan.compareTo(BigDecimal.valueOf(puzzle.goal)) <= 0;
        show(
                request,
                puzzle,
                "The judge finds a makespan of " + Times.text(makespan)
                        + (solved ? "." : ", and the goal is " + puzzle.goal + ". Try the hint.") + readAs,
                solved);
    }

    private static void show(Request request, Puzzle puzzle, String verdict, boolean solved) {
        request.reply()
                .standingFor(puzzle.path())
                .page("learn/page", new View(puzzle, puzzle.builder(), verdict, solved));
    }
}
