package lagshop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.compatibility.Surface;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.solve.Algorithm;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;

/**
 * Records the signatures, commands, routes and certificates of the build on the class path, which later releases must
 * keep. The argument names the release.
 */
public final class ReleaseSurface {
    private static final SearchSettings REPEATABLE =
            SearchSettings.of(Duration.ofMinutes(1)).withThreads(1).withIterations(300);

    private ReleaseSurface() {}

    public static void main(String[] arguments) throws IOException {
        Path release = Surface.RELEASES.resolve(arguments[0]);
        writeCertificates(Files.createDirectories(release.resolve("certificates")));
        for (Surface surface : Surface.values()) {
            Files.writeString(surface.fileIn(release), String.join("\n", surface.describe()) + "\n");
        }
        Files.writeString(Surface.NEW_TYPES, "");
    }

    private static void writeCertificates(Path folder) throws IOException {
        // One for each algorithm whose guarantee a search can inherit, and SPECIAL on both branches of its guarantee.
        List<Instance> instances = List.of(
                Recipe.of(Family.FIXED, 6, 1).withTimes(10, 9).generate().named("near-times"),
                Recipe.of(Family.FIXED, 6, 1).withTimes(2, 10).generate().named("far-times"),
                Recipe.of(Family.PROPORTIONATE, 6, 1).generate().named("equal-times"),
                inHundredths(Recipe.of(Family.GENERAL_LONG, 6, 1).generate()).named("decimal-times"));
        for (Instance instance : instances) {
            for (Algorithm algorithm : Algorithm.applicable(instance)) {
                write(folder, algorithm.id() + "-" + instance.name(), Certificate.of(instance, algorithm));
            }
            for (String name : List.of(Certificate.SEARCH, Certificate.BEST_KNOWN)) {
                write(folder, name + "-" + instance.name(), searched(name, instance));
            }
        }
        write(folder, "price-bound", restingOn("price", Family.FIXED_CLUSTERED));
        write(folder, "exhaustive-bound", restingOn("exhaustive search", Family.GENERAL_LONG));
    }

    private static Instance inHundredths(Instance whole) {
        return Instance.of(
                "",
                whole.jobs().stream()
                        .map(job -> new Job(
                                job.job(),
                                job.p1().movePointLeft(2),
                                job.p2().movePointLeft(2),
                                job.delay().movePointLeft(2)))
                        .toList());
    }

    private static Certificate restingOn(String kind, Family family) {
        return IntStream.rangeClosed(1, 200)
                .mapToObj(seed ->
                        searched(Certificate.SEARCH, Recipe.of(family, 12, seed).generate()))
                .filter(certificate -> certificate.bounds().kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No seed gives a strongest bound of the kind " + kind));
    }

    private static Certificate searched(String name, Instance instance) {
        SearchResult result = new Search(instance, REPEATABLE).run();
        return Certificate.of(name, result.orders().schedule(instance), result.bounds());
    }

    private static void write(Path folder, String name, Certificate certificate) throws IOException {
        Files.write(folder.resolve(name + ".json"), CertificateFile.write(certificate));
    }
}
