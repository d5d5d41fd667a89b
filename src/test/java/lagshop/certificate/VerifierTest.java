package lagshop.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.bound.Bounds;
import lagshop.certificate.internal.CertificateJson;
import lagshop.judge.Judge;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
    /** Between them they hold every field and every kind of witness. */
    static List<Certificate> certificates() {
        // The best window proves 9, and the optimum is 10.
        Instance gap = Instances.of("1 1 0", "1 1 0", "1 1 0", "1 1 4", "1 1 4", "1 1 4");
        return List.of(
                Certificate.of(Instances.sixJobs(), Algorithm.SPECIAL),
                Certificate.of(Instances.of("2.5 2.5 10", "4 4 1", "1 1 6"), Algorithm.PROPORTIONATE),
                Certificate.of(Instances.sixJobs(), Algorithm.LONGEST_DELAY),
                Certificate.of(Instances.of("2 2 6", "2 2 6", "2 2 6", "2 2 6", "2 1 7"), Algorithm.BLOCK),
                Certificate.of(
                        Certificate.SEARCH,
                        Algorithm.SPECIAL.solve(gap).schedule(gap),
                        new Bounds(Bounds.of(gap).witnessed(), 10)));
    }

    @Property(seed = "20", tries = 300)
    void everyCertificateThatIsWrittenHolds(@ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        for (Algorithm algorithm : Algorithm.applicable(instance)) {
            assertThat(Verifier.verify(CertificateFile.write(Certificate.of(instance, algorithm)))
                            .faults())
                    .isEmpty();
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("certificates")
    void alteringAnySingleFieldIsRejected(Certificate certificate) throws IOException {
        ObjectNode file = tree(certificate);
        assertThat(holds(file)).isTrue();
        assertThat(alterations(file))
                .hasSizeGreaterThan(100)
                .allSatisfy((change, altered) ->
                        assertThat(holds(altered)).as(change).isFalse());
    }

    /** Anyone can compute a checksum, so the proof must stand without it: only another true certificate may pass. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("certificates")
    void withoutTheChecksumEveryAlteredClaimIsStillRejected(Certificate certificate) throws IOException {
        ObjectNode file = tree(certificate).without("checksum");
        assertThat(holds(file)).isTrue();
        alterations(file).forEach((change, altered) -> {
            if (holds(altered)) {
                assertThat(change).matches("/(name|jobs/\\d/\\w+|schedule/\\d/start\\d|bounds/\\d/witness/[\\w/]+) .*");
                Certificate passed = verify(altered).certificate();
                assertThat(Judge.check(passed.schedule()).makespan())
                        .as(change)
                        .isEqualByComparingTo(certificate.makespan());
                assertThat(passed.bounds().best().ticks())
                        .as(change)
                        .isLessThanOrEqualTo(BruteForce.optimum(passed.instance()));
            }
        });
    }

    @Test
    void aFaultNamesTheClaimAndItsTrueValue() throws IOException {
        assertThat(verify(tree(certificates().get(0)).put("makespan", 64)).faults())
                .containsExactly("\"makespan\" is given as 64, but it works out as 84.");
    }

    @Test
    void aFieldThatWasAddedIsRejected() throws IOException {
        assertThat(holds(tree(certificates().get(0)).put("approved", true))).isFalse();
    }

    @Test
    void aScheduleCannotBorrowAnotherAlgorithmsGuarantee() {
        Instance instance = Instances.sixJobs();
        Certificate borrowed =
                Certificate.of("johnson", Algorithm.SPECIAL.solve(instance).schedule(instance), Bounds.of(instance));
        assertThat(Verifier.verify(CertificateFile.write(borrowed)).faults())
                .singleElement()
                .asString()
                .contains("johnson", "65");
    }

    @Property(seed = "21", tries = 300)
    void theSearchCarriesTheBestGuaranteeOfAll(@ForAll(supplier = Drawn.AnyTimes.class) Instance instance) {
        Search search = new Search(instance, SearchSettings.of(Duration.ofSeconds(1)));
        search.cancel();
        SearchResult start = search.run();
        Certificate certificate =
                Certificate.of(Certificate.SEARCH, start.orders().schedule(instance), start.bounds());

        assertThat(certificate.guarantee())
                .isGreaterThanOrEqualTo(certificate.ratio())
                .isEqualTo(Algorithm.applicable(instance).stream()
                        .map(rule -> rule.guarantee(instance))
                        .reduce(Fraction::min)
                        .orElseThrow());
        assertThat(Verifier.verify(CertificateFile.write(certificate)).faults()).isEmpty();
    }

    @Test
    void aRecordCannotClaimAGuaranteeThatItsBoundsDoNotShow() throws IOException {
        // 84 / 64 is within SPECIAL's 1.4, but not within longest-delay's 1.2.
        Instance instance = Instances.sixJobs();
        Certificate record = Certificate.of(
                Certificate.BEST_KNOWN, Algorithm.SPECIAL.solve(instance).schedule(instance), Bounds.of(instance));
        assertThat(record.guarantee()).isEqualTo(Fraction.of(7, 5));
        assertThat(record.worstCase()).isEmpty();
        ObjectNode file = tree(record).without("checksum");
        assertThat(verify(file.put("guarantee", new BigDecimal("1.2"))).faults())
                .singleElement()
                .asString()
                .contains("works out as 1.4");
    }

    @Test
    void aBoundOfZeroGivesNoRatio() throws IOException {
        ObjectNode file = tree(Certificate.of(Instances.of("0 0 0", "0 0 5"), Algorithm.SPECIAL));
        file.putArray("bounds")
                .addObject()
                .put("value", 0)
                .putObject("witness")
                .put("kind", "window")
                .put("s", 2)
                .put("e", 2);
        assertThat(holds(file)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{",
                "job,p1,p2,delay",
                "{\"format\": \"lagshop-certificate-1\", \"ratio\": 1, \"ratio\": 2}"
            })
    void whatIsNoCertificateIsBadInput(String content) {
        assertThatThrownBy(() -> Verifier.verify(content.getBytes(UTF_8))).isInstanceOf(BadInputException.class);
    }

    private static ObjectNode tree(Certificate certificate) throws IOException {
        return (ObjectNode) CertificateJson.MAPPER.readTree(CertificateFile.write(certificate));
    }

    private static Verification verify(JsonNode file) {
        return Verifier.verify(file.toString().getBytes(UTF_8));
    }

    private static boolean holds(JsonNode file) {
        try {
            return verify(file).holds();
        } catch (BadInputException noCertificate) {
            return false;
        }
    }

    /** The file with one value changed, for each value and each way to change it. */
    private static Map<String, JsonNode> alterations(JsonNode file) {
        Map<String, JsonNode> alterations = new LinkedHashMap<>();
        for (JsonPointer leaf : leaves(file, JsonPointer.empty()).toList()) {
            for (JsonNode value : otherValues(file.at(leaf))) {
                JsonNode altered = file.deepCopy();
                if (altered.at(leaf.head()) instanceof ArrayNode array) {
                    array.set(leaf.last().getMatchingIndex(), value);
                } else {
                    altered.withObject(leaf.head()).set(leaf.last().getMatchingProperty(), value);
                }
                alterations.put(leaf + " = " + value, altered);
            }
        }
        return alterations;
    }

    private static Stream<JsonPointer> leaves(JsonNode node, JsonPointer at) {
        if (node.isArray()) {
            return IntStream.range(0, node.size())
                    .boxed()
                    .flatMap(index -> leaves(node.get(index), at.appendIndex(index)));
        }
        return node.isObject()
                ? node.propertyStream().flatMap(field -> leaves(field.getValue(), at.appendProperty(field.getKey())))
                : Stream.of(at);
    }

    private static List<JsonNode> otherValues(JsonNode value) {
        List<JsonNode> others = new ArrayList<>(List.of(NullNode.instance, TextNode.valueOf(value.asText() + "x")));
        if (value.isBoolean()) {
            others.add(BooleanNode.valueOf(!value.asBoolean()));
        } else if (value.isNumber()) {
            Stream.of("1", "-1", "0.0001", "1e19")
                    .forEach(step ->
                            others.add(DecimalNode.valueOf(value.decimalValue().add(new BigDecimal(step)))));
        }
        return others;
    }
}
