package lagshop.bound;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/** Why a bound holds, in an instance's own numbers: the words, then the sums of which the bound is the largest. */
public record Explanation(String title, String words, List<Sum> sums) {
    /** A summand, or a quotient if it has a denominator. */
    public record Term(String numerator, @Nullable String denominator) {
        static Term of(String value) {
            return new Term(value, null);
        }

        @Override
        public String toString() {
            return denominator == null ? numerator : numerator + " / " + denominator;
        }
    }

    /** Terms that add up to {@code total}, which ends in … where it was cut short. */
    public record Sum(List<Term> terms, String total) {
        static Sum of(Instance instance, Fraction ticks, Term... terms) {
            BigDecimal shown = ticks.roundedDown(2);
            String more = shown.compareTo(ticks.roundedUp(2)) == 0 ? "" : "…";
            return new Sum(List.of(terms), Times.text(shown.movePointLeft(instance.decimals())) + more);
        }

        @Override
        public String toString() {
            return terms.stream().map(Term::toString).collect(joining(" + ")) + " = " + total;
        }
    }
}
