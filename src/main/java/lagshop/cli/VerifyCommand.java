package lagshop.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import lagshop.certificate.Certificate;
import lagshop.certificate.Verification;
import lagshop.certificate.Verifier;
import lagshop.model.BadInputException;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "verify",
        description = "Re-check a certificate from its witnesses and its proof, with no search.",
        footerHeading = "%nExamples:%n",
        footer = {"  lagshop verify proof.json", "  lagshop solve jobs.csv --certificate - | lagshop verify -"})
final class VerifyCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "CERTIFICATE", description = "From an instance's page or from solve; - is standard input.")
    private String file;

    @Option(names = "--json", description = "Print the findings as a line of JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = main.terminal();
        Verification verification = verify(InputFiles.bytes(file, terminal));
        Certificate claimed = verification.holds() ? verification.certificate() : null;
        if (json) {
            JsonLines.print(fields(verification, claimed), terminal);
        } else if (claimed != null) {
            print(claimed, terminal);
        } else {
            terminal.print("The certificate does not hold:");
            for (String fault : verification.faults()) {
                terminal.print("  " + fault);
            }
        }
        return verification.holds() ? Exit.DONE : Exit.REJECTED;
    }

    private Verification verify(byte[] bytes) {
        try {
            return Verifier.verify(bytes);
        } catch (BadInputException fault) {
            throw InputFiles.about(file, fault);
        }
    }

    /** What is left of a certificate without the bound that has no proof. */
    private static Certificate checkedPart(Certificate claimed) {
        return new Certificate(
                claimed.algorithm(),
                claimed.schedule(),
                claimed.makespan(),
                claimed.bounds().checkable(),
                claimed.guarantee());
    }

    private static boolean isWhole(Certificate claimed) {
        return claimed.bounds().checkable().ticks() == claimed.bounds().ticks();
    }

    private static Map<String, Object> fields(Verification verification, @Nullable Certificate claimed) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("holds", verification.holds());
        fields.put("faults", verification.faults());
        if (claimed != null) {
            fields.putAll(SolveReport.fields(checkedPart(claimed)));
            fields.remove("schedule");
            if (!isWhole(claimed)) {
                fields.put("uncheckedBound", claimed.lowerBound());
            }
        }
        return fields;
    }

    private static void print(Certificate claimed, Terminal terminal) throws IOException {
        Certificate checked = checkedPart(claimed);
        String quality = checked.quality();
        boolean whole = isWhole(claimed);
        terminal.print(whole ? "The certificate holds." : "The certificate holds as far as its witnesses go.");
        terminal.print(SolveReport.heading(checked));
        terminal.print("Makespan     " + Times.text(checked.makespan()) + ", feasible and " + quality);
        terminal.print("Lower bound  " + Times.text(checked.lowerBound()) + " ("
                + checked.bounds().kind() + "), re-checked from its "
                + (checked.bounds().restsOnSearch() ? "proof" : "witness"));
        if (!whole) {
            terminal.print("Not checked  the bound " + Times.text(claimed.lowerBound())
                    + ", which rests on exhaustive search and has no proof. solve --prove writes one");
        }
    }
}
