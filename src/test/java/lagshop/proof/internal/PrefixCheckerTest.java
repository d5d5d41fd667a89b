package lagshop.proof.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicLong;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.proof.Mutations;
import lagshop.proof.Proof;
import lagshop.testing.BruteForce;
import lagshop.testing.OddShape;
import org.junit.jupiter.api.Test;

class PrefixCheckerTest {
    @Test
    void aProofIsRefusedOneTryPastTheLimit() {
        Instance instance = OddShape.NARROW_PROPORTIONATE.generate(8, 1);
        long optimum = BruteForce.optimum(instance);
        Proof proof = Mutations.proofByPrefixes(instance, optimum);
        ProofReader reader = new ProofReader(proof.bytes(), proof.size(), instance.size());
        assertThat(reader.facts().size() + reader.stepCount()).isOne();
        int[] marks = ((Step.Prefixes) reader.step(0)).marks();
        AtomicLong left = new AtomicLong(ProofOutline.MAX_TRIES);
        assertThat(new PrefixChecker(instance, optimum - 1, marks, left).holds())
                .isTrue();
        long needed = ProofOutline.MAX_TRIES - left.get();

        assertThat(needed).isPositive();
        assertThat(new PrefixChecker(instance, optimum - 1, marks, new AtomicLong(needed)).holds())
                .isTrue();
        assertThatThrownBy(new PrefixChecker(instance, optimum - 1, marks, new AtomicLong(needed - 1))::holds)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("limit on tries");
    }
}
