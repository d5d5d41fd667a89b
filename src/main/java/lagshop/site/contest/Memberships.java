package lagshop.site.contest;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lagshop.site.error.Refusal;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Lets people into contests. */
public final class Memberships {
    private static final List<String> COLOURS = List.of(
            "Amber", "Azure", "Coral", "Ebony", "Hazel", "Indigo", "Ivory", "Jade", "Olive", "Ruby", "Sable", "Teal");
    private static final List<String> TOOLS = List.of(
            "Anvil", "Chisel", "Crane", "Drill", "Gear", "Kiln", "Lathe", "Lever", "Loom", "Press", "Pulley", "Rivet");

    private final Contests contests;
    private final Exercises exercises;

    public Memberships(Contests contests, Exercises exercises) {
        this.contests = contests;
        this.exercises = exercises;
    }

    /** Joining twice is joining once. */
    public void join(Contest contest, User user) {
        if (contest.isTaughtBy(user)) {
            throw Refusal.conflict(
                    "You teach this contest, so you cannot also take part. You can submit to try it out; that counts for nothing.");
        }
        if (contest.members().containsKey(user.id())) {
            return;
        }
        if (!contest.settings().joinable()) {
            throw Refusal.forbidden("This contest takes no new members by code. Ask its teacher.");
        }
        contests.change(contest.id(), handle -> {
            if (MemberStore.enrolment(handle, contest.id(), user.id())
                    .filter(Enrolment::removed)
                    .isPresent()) {
                throw removed();
            }
            add(handle, contest.id(), user);
        });
        Contest joined = contests.get(contest.id());
        exercises.drawMissing(
                joined, Stream.ofNullable(joined.members().get(user.id())).toList());
    }

    public static Refusal removed() {
        return Refusal.forbidden(
                "A teacher has removed you from this contest. Your work is kept: ask them to let you back in.");
    }

    /** Adds a member inside the caller's change to the contest, unless they are one. */
    public static void add(Handle handle, String contestId, User user) {
        if (!MemberStore.has(handle, contestId, user.id())) {
            String pseudonym = freePseudonym(drawn -> !MemberStore.hasPseudonym(handle, contestId, drawn));
            MemberStore.insert(handle, contestId, Map.of(user.id(), pseudonym));
        }
    }

    /** Drawn at random, so that it tells nothing of a name or of the order of joining. */
    public static String freePseudonym(Predicate<String> isFree) {
        Random random = ThreadLocalRandom.current();
        for (int numbers = 90; ; numbers *= 2) {
            String pseudonym = COLOURS.get(random.nextInt(COLOURS.size())) + " "
                    + TOOLS.get(random.nextInt(TOOLS.size())) + " " + (10 + random.nextInt(numbers));
            if (isFree.test(pseudonym)) {
                return pseudonym;
            }
        }
    }
}
