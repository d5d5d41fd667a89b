package lagshop.site.contest.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import lagshop.program.Language;
import lagshop.program.ProgramInput;
import lagshop.site.contest.Contest;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.programs.TestGroup;
import lagshop.site.export.ZipBuilder;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.text.Resources;

/** The kit of a program contest: the samples as a program reads them, and a starter in each language. */
final class ProgramKit {
    private ProgramKit() {}

    static void fill(ZipBuilder zip, Contest contest, InstanceLoader loader, String baseUrl) {
        Programs programs = contest.requirePrograms();
        for (TestGroup group : programs.groups()) {
            for (String id : group.samples()) {
                zip.add(
                        "samples/" + group.label() + ".txt",
                        ProgramInput.of(loader.jobs(loader.instances().get(id))).getBytes(UTF_8));
            }
        }
        for (Language language : Language.values()) {
            zip.add(language.starter().name(), language.starter().text().getBytes(UTF_8));
        }
        zip.add(
                "README.txt",
                Resources.text("starters/README.txt")
                        .replace("{{site}}", baseUrl)
                        .replace("{{contest}}", contest.id())
                        .replace("{{seconds}}", programs.rules().limits().seconds())
                        .getBytes(UTF_8));
    }
}
