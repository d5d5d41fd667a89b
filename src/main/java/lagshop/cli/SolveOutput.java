package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.chart.Gantt;
import lagshop.model.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results of {@code solve} go. */
final class SolveOutput {
    @Option(
            names = "--json",
            order = 20,
            description = "Print a line of JSON for each instance. It is also a schedule file.")
    boolean json;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            order = 21,
            description = "Write the certificate that verify re-checks.")
    private @Nullable String certificateFile;

    @Option(names = "--svg", paramLabel = "FILE", order = 22, description = "Write the Gantt chart.")
    private @Nullable String svgFile;

    @Option(names = "--single-machine", order = 19, description = "Put both operations of every job on one machine.")
    private boolean singleMachine;

    private int written;

    boolean singleMachine() {
        return singleMachine;
    }

    /** Refuses, before any work is done, outputs that would collide with each other. */
    void check() {
        if (singleMachine && (certificateFile != null || svgFile != null)) {
            throw new BadInputException(
                    "--certificate and --svg describe two machines. Leave them out with --single-machine.");
        }
        if (json && replacesReport()) {
            throw new BadInputException("--json takes standard output. Name a file for --certificate or --svg, not -.");
        }
        if (svgFile != null && svgFile.equals(certificateFile)) {
            throw new BadInputException("--certificate and --svg both name " + svgFile + ". Give each its own file.");
        }
    }

    private boolean replacesReport() {
        return Terminal.STANDARD.equals(certificateFile) || Terminal.STANDARD.equals(svgFile);
    }

    /** Prints first, so that a file that cannot be written loses no result. Of several instances, each gets numbered files. */
    void write(Certificate certificate, boolean oneOfSeveral, List<String> inputs, Terminal terminal)
            throws IOException {
        written++;
        try {
            print(certificate, terminal);
        } finally {
            // A reader such as head may have closed the pipe, and the files are still wanted.
            if (certificateFile != null) {
                save(certificateFile, CertificateFile.write(certificate), oneOfSeveral, inputs, terminal);
            }
            if (svgFile != null) {
                save(svgFile, Gantt.of(certificate).file().getBytes(UTF_8), oneOfSeveral, inputs, terminal);
            }
        }
    }

    private void print(Certificate certificate, Terminal terminal) throws IOException {
        if (json) {
            JsonLines.print(
                    singleMachine ? new SingleMachineReport(certificate).fields() : SolveReport.fields(certificate),
                    terminal);
        } else if (!replacesReport()) {
            if (written > 1) {
                terminal.print("");
            }
            if (singleMachine) {
                new SingleMachineReport(certificate).print(terminal);
            } else {
                SolveReport.print(certificate, terminal);
            }
        }
    }

    private void save(String name, byte[] content, boolean oneOfSeveral, List<String> inputs, Terminal terminal)
            throws IOException {
        String file = oneOfSeveral ? OutputFiles.numbered(name, written) : name;
        OutputFiles.requireApart(file, inputs);
        OutputFiles.write(file, terminal, out -> out.write(content));
    }
}
