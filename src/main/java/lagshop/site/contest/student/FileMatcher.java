package lagshop.site.contest.student;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Participant;
import lagshop.site.export.FileNames;

/** Tells from a file's name which exercise it answers: A.csv, a_schedule.txt, schedule-A.json, or the instance's title or id. */
final class FileMatcher {
    private static final Pattern PROGRAM =
            Pattern.compile("(?is).*\\.(py|ipynb|java|class|jar|c|cc|cpp|h|cs|js|ts|rs|go|jl|r|m|mzn|sh|exe)");

    private FileMatcher() {}

    static Optional<Exercise> match(Participant participant, String path) {
        if (PROGRAM.matcher(path).matches()) {
            return Optional.empty();
        }
        String stem = FileNames.stem(path);
        List<Exercise> named = matching(
                participant,
                exercise -> Stream.concat(
                                Stream.of(exercise.label(), exercise.title()),
                                exercise.instanceId(participant.member()).stream())
                        .anyMatch(stem::equalsIgnoreCase));
        List<String> words = Pattern.compile("[^\\p{L}\\p{N}]+")
                .splitAsStream(stem)
                .filter(word -> !word.isEmpty())
                .toList();
        if (named.isEmpty() && !words.isEmpty()) {
            named = matching(
                    participant,
                    exercise -> Stream.of(words.get(0), words.get(words.size() - 1))
                            .anyMatch(exercise.label()::equalsIgnoreCase));
        }
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static List<Exercise> matching(Participant participant, Predicate<Exercise> test) {
        return participant.exercises().stream().filter(test).toList();
    }

    static String expectedNames(Participant participant) {
        return "The name matches no instance of this contest. Expected "
                + participant.exercises().stream()
                        .map(exercise -> exercise.label() + ".csv")
                        .collect(joining(", "))
                + ", or the same in another format. A program goes in the field for the source file.";
    }
}
