package lagshop.format;

import java.util.List;
import java.util.function.Supplier;
import lagshop.format.internal.context.AmbiguityException;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.SizeLimitException;

/** Turns the stages' exceptions into this package's, which the stages cannot name without a cycle. */
final class Refusals {
    private Refusals() {}

    /** Runs a reader's stages, and gives their value with their notes. */
    static <T> Reading<T> reading(ReadContext context, Supplier<T> stages) {
        T value = translated(stages);
        return new Reading<>(value, context.notes());
    }

    static <T> T translated(Supplier<T> stages) {
        try {
            return stages.get();
        } catch (SizeLimitException tooLarge) {
            throw new TooLargeException(tooLarge.subject, tooLarge.limit);
        } catch (AmbiguityException unsure) {
            List<Question.Ask> asks = unsure.asks.stream()
                    .map(ask -> ask(ask, unsure.offersGuess))
                    .toList();
            throw new UnsureException(
                    String.valueOf(unsure.getMessage()),
                    new Question(unsure.reason, unsure.preview, unsure.hasHeader, asks));
        }
    }

    private static Question.Ask ask(AmbiguityException.Ask ask, boolean guessed) {
        List<Question.Option> options = ask.options().stream()
                .map(option -> new Question.Option(option.value(), option.label()))
                .toList();
        return new Question.Ask(ask.choice().id, ask.label(), options, guessed ? ask.guess() : "");
    }
}
