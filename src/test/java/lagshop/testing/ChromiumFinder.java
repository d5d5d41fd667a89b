package lagshop.testing;

import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.brotli.dec.BrotliInputStream;

/** Finds a Chromium for the browser tests, or gets one. They fail rather than run without. */
final class ChromiumFinder {
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe");
    /** A headless Chromium for Linux x64 inside an npm package, for networks that reach npm but not Playwright's own download. */
    private static final String PACKAGE = "@sparticuz/chromium@153.0.0";

    private static final Path CACHE = Path.of(System.getProperty("user.home"), ".cache", "lagshop", "chromium-153");

    private ChromiumFinder() {}

    static Path find(Playwright playwright) {
        String chosen = System.getProperty("lagshop.chromium", System.getenv("LAGSHOP_CHROMIUM"));
        if (chosen != null) {
            return Path.of(chosen);
        }
        Path playwrights = Path.of(playwright.chromium().executablePath());
        Stream<Path> onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
        return Stream.concat(onPath, Stream.of(playwrights, CACHE.resolve("chromium")))
                .filter(Files::isExecutable)
                .findFirst()
                .or(ChromiumFinder::fromNpm)
                .or(() -> fromPlaywright(playwrights))
                .orElseThrow(
                        () -> new IllegalStateException(
                                "No Chromium was found, and none could be downloaded. Install one, or set LAGSHOP_CHROMIUM to its path."));
    }

    private static Optional<Path> fromPlaywright(Path expected) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        run(
                Path.of("."),
                java,
                "-cp",
                System.getProperty("java.class.path"),
                CLI.class.getName(),
                "install",
                "--no-shell",
                "chromium");
        return Optional.of(expected).filter(Files::isExecutable);
    }

    private static Optional<Path> fromNpm() {
        if (!System.getProperty("os.name").equals("Linux")
                || !System.getProperty("os.arch").equals("amd64")) {
            return Optional.empty();
        }
        try {
            if (!run(Files.createDirectories(CACHE), "npm", "pack", "--silent", PACKAGE)) {
                return Optional.empty();
            }
            Path archive = CACHE.resolve("sparticuz-chromium-153.0.0.tgz");
            try (TarArchiveInputStream files =
                    new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(archive)))) {
                unpack(files);
            }
            Files.delete(archive);
            Path browser = Files.move(CACHE.resolve("chromium.part"), CACHE.resolve("chromium"));
            return browser.toFile().setExecutable(true) ? Optional.of(browser) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void unpack(TarArchiveInputStream files) throws IOException {
        for (TarArchiveEntry file = files.getNextEntry(); file != null; file = files.getNextEntry()) {
            if (file.getName().endsWith("/chromium.br")) {
                Files.copy(
                        new BrotliInputStream(files),
                        CACHE.resolve("chromium.part"),
                        StandardCopyOption.REPLACE_EXISTING);
            } else if (file.getName().endsWith("/swiftshader.tar.br")) {
                TarArchiveInputStream libraries = new TarArchiveInputStream(new BrotliInputStream(files));
                for (TarArchiveEntry library = libraries.getNextEntry();
                        library != null;
                        library = libraries.getNextEntry()) {
                    Files.copy(
                            libraries,
                            CACHE.resolve(Path.of(library.getName()).getFileName()),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }

    private static boolean run(Path folder, String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getInputStream().transferTo(System.err);
            return process.waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
