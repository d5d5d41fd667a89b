package lagshop.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.bound.Bounds;
import lagshop.bound.PriceMarket;
import lagshop.bound.Witness;
import lagshop.certificate.internal.CertificateJson;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.proof.Proof;
import lagshop.solve.Algorithm;
import lagshop.solve.internal.RuleBounds;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.Instances;
import lagshop.testing.PythonChecker;
import org.junit.jupiter.api.Test;

/** {@code verify} and check.py share no code, and must give every file the same exit status. */
class TwoCheckersTest {
    private static final Pattern NUMBER = Pattern.compile("(?<=[:,\\[])\\d+(\\.\\d+)?");

    private static int status(byte[] file) {
        try {
            return Verifier.verify(file).holds() ? 0 : 1;
        } catch (BadInputException unreadable) {
            return 2;
        }
    }

    private static List<Integer> agreedStatuses(List<String> files) throws IOException {
        List<byte[]> bytes = files.stream().map(file -> file.getBytes(UTF_8)).toList();
        List<PythonChecker.Result> python = PythonChecker.check(bytes);
        for (int index = 0; index < files.size(); index++) {
            assertThat(python.get(index).status())
                    .as("%s on %.3000s", python.get(index), files.get(index))
                    .isEqualTo(status(bytes.get(index)));
        }
        return python.stream().map(PythonChecker.Result::status).toList();
    }

    private static String text(Certificate certificate) {
        return new String(CertificateFile.write(certificate), UTF_8);
    }

    private static String searched(Instance instance, int steps) {
        SearchResult result = new Search(
                        instance,
                        SearchSettings.of(Duration.ofHours(1)).withThreads(1).withIterations(steps))
                .knowing(RuleBounds.all(instance))
                .proving(Proof.MAX_BYTES)
                .run();
        return text(Certificate.of(Certificate.SEARCH, result.orders().schedule(instance), result.bounds()));
    }

    private static String unsigned(String file) {
        return file.replaceFirst(",\"checksum\":\"\\w+\"", "");
    }

    private static List<String> seeded() {
        List<String> files = new ArrayList<>();
        for (Family family : Family.values()) {
            files.add(searched(Recipe.of(family, 10, 7).generate(), 200));
            files.add(searched(Recipe.of(family, 40, 7).generate(), 25));
        }
        Random random = new Random(61);
        for (int trial = 0; trial < 80; trial++) {
            Instance instance = Instances.drawn(7, random);
            files.add(searched(instance, 20));
            Algorithm.applicable(instance).forEach(algorithm -> files.add(text(Certificate.of(instance, algorithm))));
        }
        return files;
    }

    @Test
    void bothAcceptEveryKindOfWitnessAndTheProofAndRefuseTheSameChanges() throws IOException {
        List<String> files = seeded();
        assertThat(agreedStatuses(files)).containsOnly(0);
        String all = String.join("", files);
        assertThat(all).contains("\"proof\":");
        for (JsonSubTypes.Type kind :
                Witness.class.getAnnotation(JsonSubTypes.class).value()) {
            assertThat(all.contains("\"kind\":\"" + kind.name() + "\"")
                            || kind.name().equals("block"))
                    .as(kind.name())
                    .isTrue();
        }

        Random random = new Random(62);
        List<String> changed = new ArrayList<>();
        for (String file : files) {
            changed.add(withANumberChanged(file, 0, file.length(), random));
            for (int trial = 0; trial < 4; trial++) {
                changed.add(withANumberChanged(
                        unsigned(file), file.indexOf("\"bounds\""), file.indexOf("\"jobs\""), random));
            }
        }
        assertThat(agreedStatuses(changed)).contains(0, 1);
    }

    private static String withANumberChanged(String file, int from, int to, Random random) {
        List<MatchResult> numbers =
                NUMBER.matcher(file).region(from, to).results().toList();
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        BigDecimal value = new BigDecimal(number.group());
        BigDecimal moved = value.add(value.ulp().multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1)));
        return file.substring(0, number.start()) + moved.toPlainString() + file.substring(number.end());
    }

    /** Every target, so that each checker's block schedules are held to both sides of their threshold. */
    @Test
    void bothAcceptTheSameBlockWitnesses() throws IOException {
        Random random = new Random(63);
        List<String> files = new ArrayList<>();
        for (int trial = 0; trial < 40; trial++) {
            Instance instance = Instance.of(
                    random.longs(5, 0, 6).toArray(),
                    random.longs(5, 0, 6).toArray(),
                    random.longs(5, 0, 12).toArray());
            String file = unsigned(text(Certificate.of(instance, Algorithm.SHORT)));
            for (long target = 5; target < Bounds.of(instance).ticks(); target++) {
                files.add(file.replace(
                        "\"bounds\":[",
                        "\"bounds\":[{\"value\":%d,\"witness\":{\"kind\":\"block\",\"target\":%d}},"
                                .formatted(target + 1, target)));
            }
        }
        assertThat(agreedStatuses(files)).contains(0, 1);
    }

    /** Short jobs of few delays, which each checker prices on a hull, on both sides of the last target ruled out. */
    @Test
    void bothAcceptTheSamePriceWitnesses() throws IOException {
        Random random = new Random(64);
        List<String> files = new ArrayList<>();
        for (int trial = 0; trial < 60; trial++) {
            Instance instance = Instance.of(
                    random.longs(60, 0, 20).toArray(),
                    random.longs(60, 0, 20).toArray(),
                    random.longs(60, 0, 3).map(level -> 100 * level).toArray());
            PriceMarket market = new PriceMarket(instance, 15, 15);
            List<String> prices = new ArrayList<>();
            for (Machine machine : Machine.values()) {
                long[] falling = random.longs(market.cells(machine).count(), -50, 1)
                        .sorted()
                        .map(price -> -price)
                        .toArray();
                market.cells(machine).setPrices(falling);
                prices.add(Arrays.toString(falling));
            }
            long open = 240;
            while (market.rulesOut(open)) {
                open++;
            }
            String file = unsigned(text(Certificate.of(instance, Algorithm.SHORT)));
            for (long target : new long[] {open - 1, open}) {
                files.add(file.replace(
                        "\"bounds\":[",
                        "\"bounds\":[{\"value\":%d,\"witness\":{\"kind\":\"price\",\"target\":%d,\"prices1\":%s,\"prices2\":%s}},"
                                .formatted(target + 1, target, prices.get(0), prices.get(1))));
            }
        }
        assertThat(agreedStatuses(files)).contains(0, 1);
    }

    @Test
    void bothAcceptWhatEarlierReleasesIssued() throws IOException {
        List<String> files = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(Path.of("src/test/resources/releases"))) {
            for (Path path : paths.filter(one -> one.getParent().endsWith("certificates"))
                    .toList()) {
                files.add(Files.readString(path));
            }
        }
        assertThat(agreedStatuses(files)).hasSizeGreaterThan(20).containsOnly(0);
    }

    @Test
    void bothTakeTheChecksumOverTheSameSpelling() throws IOException {
        String name = "\"\\u001f\\\\u00e9\\n\\t\\\"/\u00e9\u2028\u007f\uD83D\uDE00\"";
        Instance instance = Instances.of("1 2.50 0.000001", "100 0 3")
                .named(CertificateJson.MAPPER.readTree(name).asText());
        String file = text(Certificate.of(instance, Algorithm.SHORT));
        String respelt = CertificateJson.MAPPER.readTree(file).toPrettyString().replace(" 2.5,", " 25.00e-1,");
        assertThat(agreedStatuses(List.of(file, respelt, file.replace("/", "|"))))
                .containsExactly(0, 0, 1);
    }

    @Test
    void bothRefuseARatioToABoundOfZeroAndABoundPastALong() throws IOException {
        String zero = """
   {"format": "lagshop-certificate-1", "name": "", "algorithm": "best", "guarantee": 1.5, "jobCount": 2,
    "makespan": 100, "lowerBound": 0, "ratio": 1, "optimal": false,
    "bounds": [{"value": 0, "witness": {"kind": "weighted", "weights": [1, 0]}}],
    "jobs": [{"job": "a", "p1": 0, "p2": 0, "delay": 0}, {"job": "b", "p1": 1, "p2": 1, "delay": 0}],
    "schedule": [{"job": "a", "start1": 0, "start2": 0}, {"job": "b", "start1": 0, "start2": 99}]}""";
        String huge = "10000000000000000001";
        String pastALong = zero.replace("100,", huge + ",")
                .replace("99}", "10000000000000000000}")
                .replace("false", "true")
                .replace(
                        "\"lowerBound\": 0",
                        "\"note\": \"\", \"exhaustiveBound\": " + huge + ", \"lowerBound\": " + huge);

        assertThat(agreedStatuses(List.of(zero, pastALong))).containsExactly(1, 1);
    }

    @Test
    void bothRefuseOddJsonAlike() throws IOException {
        String file = unsigned(searched(Recipe.of(Family.GENERAL_LONG, 9, 2).generate(), 1000));
        String proof = "\"proof\":\"[^\"]+\"";
        String bound = "\"exhaustiveBound\":(\\d+)";
        Map<String, Integer> cases = new LinkedHashMap<>();
        cases.put(file, 0);
        cases.put(file.replaceFirst(bound, "$0.0"), 0);
        for (String value : List.of(
                "$1.5", "1e999999999", "1e-999999999", "-1", "0", "\"$1\"", "true", "null", "[]", "9".repeat(30))) {
            cases.put(file.replaceFirst(bound, "\"exhaustiveBound\":" + value), 1);
        }
        for (String text : List.of("", "AAA=", "AA", "!!!!", "AAB=", "=AAA", "AA==AAAA", "////////////")) {
            cases.put(file.replaceFirst(proof, "\"proof\":\"" + text + "\""), 1);
        }
        cases.put(file.replaceFirst(bound + ",", ""), 1);
        cases.put(file.replaceFirst(proof + ",", ""), 1);
        cases.put(file.replaceFirst(proof, "$0,\"note\":\"\""), 1);
        cases.put(file.replaceFirst(proof, "$0,\"extra\":1"), 1);
        cases.put(file.replace("\"optimal\":true", "\"optimal\":1"), 1);
        cases.put(file.replaceFirst("\"machine\":\\d", "$0.5"), 1);
        cases.put(file.replaceFirst("\"machine\":\\d", "\"machine\":true"), 1);
        cases.put(file.replaceFirst("\"start1\":\\d+", "\"start1\":-1"), 1);
        cases.put(file.replaceFirst("\"start2\":\\d+", "\"start2\":0"), 1);
        cases.put(file.replaceFirst("\"start1\":[1-9]\\d*", "\"start1\":0"), 1);
        cases.put(file.replaceFirst(proof, "$0,$0"), 2);
        cases.put(file.replaceFirst(proof, "\"proof\":[0,0]"), 2);
        cases.put(file.replaceFirst(proof, "\"proof\":null"), 2);
        cases.put(file.replaceFirst(bound, "\"exhaustiveBound\":NaN"), 2);
        cases.put(file + "{}", 2);
        cases.put(file.substring(0, file.length() / 2), 2);
        cases.put("[".repeat(100_000), 2);
        cases.put("[]", 2);
        cases.put("", 2);
        assertThat(agreedStatuses(List.copyOf(cases.keySet()))).containsExactlyElementsOf(cases.values());
    }

    @Test
    void theSecondCheckerStaysShort() throws IOException {
        assertThat(Files.readAllLines(PythonChecker.SCRIPT))
                .hasSizeLessThanOrEqualTo(400)
                .allMatch(line -> line.length() <= 120);
    }
}
