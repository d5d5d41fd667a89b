package lagshop.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import lagshop.bound.Bounds;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.ProofWriter;
import lagshop.proof.internal.Step;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
    /** Each job needs a place on both machines, and with a target of 12 neither can be second on either. */
    private static final Instance TWINS = Instances.of("1 1 10", "1 1 10");

    private static Proof proof(String hex) {
        return Proof.of(HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    @Test
    void theManualsExampleHolds() {
        // No facts, one step: the load rule on operation 0 at time 1.
        Proof proof = Proof.parse("AAEBAQ==");
        assertThat(proof).isEqualTo(proof("00 01 01 01"));
        proof.check(TWINS, 13);
        assertThatThrownBy(() -> proof.check(TWINS, 14)).hasMessageContaining("its step 1 does not apply");
    }

    @Test
    void aSplitMustCloseBothItsCases() {
        // With a target of 13, job 0 goes first on machine 1 or else on machine 2, and it leads its twin.
        proof("00 01 13 01").check(TWINS, 13);
        for (String oneCaseCloses : List.of("00 01 13 00", "00 01 13 01", "00 02 13 01 13 00")) {
            assertThatThrownBy(() -> proof(oneCaseCloses).check(TWINS, 14))
                    .hasMessageContaining("reach no contradiction");
        }
    }

    @Test
    void splitsAreLimitedInJobsAndInDepth() {
        assertThatThrownBy(() ->
                        proof("00 01 13 00").check(Recipe.of(Family.UNIT, 65, 1).generate(), 1))
                .hasMessageContaining("a split or a count is for at most 64 jobs");
        proof("00 01 13 00").check(Recipe.of(Family.UNIT, 64, 1).generate(), 1);
        for (int depth : new int[] {10_000, 10_001}) {
            ProofWriter writer = new ProofWriter(2);
            writer.add(Facts.NONE, Collections.nCopies(depth, new Step.Split(0, 5)));
            assertThatThrownBy(() -> Proof.of(writer.bytes()).check(TWINS, 14))
                    .hasMessageContaining(depth > 10_000 ? "step 10001 does not apply" : "reach no contradiction");
        }
    }

    @Test
    void prefixesNeedOneTrueMarkEach() {
        // With a target of 12 the empty prefix is a dead end. With 13 both orders of the twins are schedules.
        proof("00 01 0b 01 00").check(TWINS, 13);
        for (String marks : List.of("00", "02 00 00", "01 01")) {
            assertThatThrownBy(() -> proof("00 01 0b " + marks).check(TWINS, 13))
                    .hasMessageContaining("does not apply");
        }
        for (String marks :
                List.of("01 00", "03 00 00 00", "05 00 00 00 00 01", "05 00 00 00 02 01", "05 00 00 00 02 00")) {
            assertThatThrownBy(() -> proof("00 01 0b " + marks).check(TWINS, 14))
                    .hasMessageContaining("does not apply");
        }
    }

    @Test
    void cellsCloseOnlyWhatTheJobsCannotPayWithinTheirLimits() {
        // Only machine 1's first cell has a price. With a target of 13, both twins would need it if both were due by 1.
        Step firstCell = new Step.Cells(new long[][] {{1, 0}, {0}});
        for (long due : new long[] {1, 2}) {
            ProofWriter writer = new ProofWriter(2);
            writer.add(new Facts(new int[] {0, 2}, new long[] {1, due}), List.of(firstCell));
            writer.add(Facts.NONE, List.of(firstCell));
            assertThatThrownBy(() -> Proof.of(writer.bytes()).check(TWINS, 14))
                    .hasMessage("Nogood " + (due == 1 ? 2 : 1)
                            + " of the proof does not follow: its steps reach no contradiction.");
        }
        proof("00 01 0f 02 01 00 01 00").check(TWINS, 13);
    }

    @Test
    void pricesAndPrefixesAreLimitedInJobs() {
        proof("00 01 03" + "00".repeat(2000))
                .check(Recipe.of(Family.UNIT, 1000, 1).generate(), 1);
        assertThatThrownBy(() -> proof("00 01 03" + "00".repeat(2002))
                        .check(Recipe.of(Family.UNIT, 1001, 1).generate(), 1))
                .hasMessageContaining("prices is for at most 1000 jobs");
        proof("00 01 0b 01 00").check(Recipe.of(Family.UNIT, 18, 1).generate(), 1);
        assertThatThrownBy(() -> proof("00 01 0b 01 00")
                        .check(Recipe.of(Family.UNIT, 19, 1).generate(), 1))
                .hasMessageContaining("prefixes is for at most 18 jobs");
    }

    /** Long enough for several threads, of which each meets false nogoods. */
    @Test
    void theFirstFalseNogoodIsNamedWhicheverThreadReplaysIt() {
        ProofWriter writer = new ProofWriter(2);
        for (int nogood = 0; nogood < 30_000; nogood++) {
            writer.add(Facts.NONE, nogood < 20_000 || nogood == 29_999 ? List.of(new Step.Load(0, 1)) : List.of());
        }
        assertThatThrownBy(() -> Proof.of(writer.bytes()).check(TWINS, 13)).hasMessageStartingWith("Nogood 20001 ");
    }

    @Test
    void identicalJobsLeadInOneDirectionOnly() {
        assertThatThrownBy(() -> proof("00 01 0a 00").check(TWINS, 14)).hasMessageContaining("reach no contradiction");
        assertThatThrownBy(() -> proof("00 01 02 01").check(TWINS, 14)).hasMessageContaining("does not apply");
        assertThatThrownBy(() -> proof("00 01 02 00").check(TWINS, 14)).hasMessageContaining("does not apply");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                  | no conclusion
            01 00 01 01 01 01                   | no conclusion
            00                                  | cut off
            00 01 01 81                         | cut off
            00 01 00                            | a distance back of 0
            05                                  | a count of facts of 5
            01 04 00 00                         | an operation of 4
            00 01 11 01                         | an operation of 4
            00 01 02 02                         | a job of 2
            00 01 23 00                         | an operation of 4
            00 01 13                            | cut off
            00 01 0f 00                         | a side with no cells
            00 01 0f 81 20                      | a count of cells of 4097
            00 01 0f 01 00 02 00                | cut off
            00 01 0f 01 80 80 80 80 10 01 00    | a drop in price
            00 01 0f 03 00 00 00 01 00          | does not apply
            00 01 0b 02 00                      | cut off
            00 01 0b 7f                         | a count of marks of 127
            00 01 0b 01 02                      | a mark of 2
            00 01 03 80 80 80 80 10 00 00 00    | a drop in price
            00 ff ff ff ff 7f                   | a count of steps
            00 01 01 80 80 80 80 80 80 80 80 01 | more than 8 bytes
            00 01 01 ff ff ff ff ff ff ff 7f    | does not apply
            """)
    void aMalformedProofIsRefusedWithItsCause(String hex, String cause) {
        assertThatThrownBy(() -> proof(hex).check(TWINS, 13))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anEnormousProofIsRefusedBeforeItIsReplayed() {
        assertThatThrownBy(() -> Proof.of(new byte[Proof.MAX_BYTES + 1])).hasMessageContaining("the limit is 22500000");
        assertThatThrownBy(() -> Proof.of(new byte[Proof.MAX_BYTES]).check(TWINS, 13))
                .hasMessageContaining("may have 2000000 nogoods");
        Instance wide = Recipe.of(Family.UNIT, 10_000, 1).generate();
        assertThatThrownBy(() -> Proof.of(new byte[400_002]).check(wide, 20_000))
                .hasMessageContaining("the work of checking");
        assertThatThrownBy(() ->
                        proof("00 00").check(Recipe.of(Family.UNIT, 10_001, 1).generate(), 1))
                .hasMessageContaining("at most 10000 jobs");
        proof("00 00").check(wide, 1);
    }

    @Test
    void trimmingKeepsWhatTheConclusionUses() {
        ProofWriter writer = new ProofWriter(2);
        Facts both = new Facts(new int[] {0, 2}, new long[] {1, 1});
        writer.add(both, List.of(new Step.Load(2, 1)));
        int used = writer.add(both, List.of(new Step.Load(0, 1)));
        writer.add(both, List.of(new Step.Earlier(0)));
        writer.add(Facts.NONE, List.of(new Step.Earlier(used)));
        assertThat(Proof.of(writer.trimmed())).isEqualTo(proof("02 00 01 02 01 01 01 01  00 01 00"));
    }

    @Test
    void aSearchLogsAProofOnlyIfAskedAndIfItFits() {
        Instance instance = Recipe.of(Family.PROPORTIONATE, 12, 1).generate();
        SearchSettings settings = SearchSettings.of(Duration.ofHours(1)).withThreads(1);
        Bounds unproved = new Search(instance, settings).run().bounds();
        Bounds proved = new Search(instance, settings)
                .knowing(unproved)
                .proving(Proof.MAX_BYTES)
                .run()
                .bounds();
        Bounds tooLong = new Search(instance, settings).proving(20).run().bounds();

        proved.proof().check(instance, proved.ticks());
        assertThat(List.of(unproved, tooLong))
                .allMatch(bounds -> bounds.exhaustiveTicks() == proved.ticks() && bounds.proof() == null);
        assertThat(List.of(unproved.merge(proved), proved.merge(unproved)))
                .allMatch(bounds -> proved.proof().equals(bounds.proof()));
        assertThat(proved.merge(new Bounds(proved.witnessed(), proved.ticks() + 1))
                        .proof())
                .isNull();
    }
}
