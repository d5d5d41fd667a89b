package lagshop.site.contest.standings;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Instant;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Participant;
import lagshop.site.contest.standings.Standings.Audience;
import lagshop.site.submission.Board;
import lagshop.site.submission.Boards;

/** Standings that are worked out again only when something that they depend on has changed. */
public final class CurrentStandings {
    private record Inputs(String contestVersion, String boardVersion, boolean opened, boolean frozen, boolean closed) {}

    private record Kept(Inputs inputs, Standings standings) {}

    private final Clock clock;
    private final Boards boards;
    private final Cache<String, Kept> kept =
            Caffeine.newBuilder().maximumSize(40).build();

    public CurrentStandings(Clock clock, Boards boards) {
        this.clock = clock;
        this.boards = boards;
    }

    public Standings of(Participant participant) {
        return of(participant.contest(), Audience.of(participant));
    }

    public Standings of(Contest contest, Audience audience) {
        Instant now = clock.instant();
        Board board = boards.of(contest.board());
        Inputs inputs = new Inputs(
                contest.version(),
                board.version(),
                contest.hasOpened(now),
                contest.frozenAt(now).isPresent(),
                contest.isClosedForEveryone(now));
        return requireNonNull(kept.asMap()
                        .compute(
                                contest.id() + " " + audience,
                                (key, old) -> old != null && old.inputs().equals(inputs)
                                        ? old
                                        : new Kept(inputs, Standings.of(contest, board, audience, now))))
                .standings();
    }
}
