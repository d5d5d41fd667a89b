package lagshop.site.contest.teaching;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.format.SheetWriter;
import lagshop.program.Source;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.ProgramScoring;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.export.FileNames;
import lagshop.site.export.ZipBuilder;
import org.jspecify.annotations.Nullable;

/** The sources of a program contest as a ZIP, with an index. */
public final class GradedPrograms {
    private GradedPrograms() {}

    /** With all programs, or only each student's chosen one. */
    public static void fill(ZipBuilder zip, Database database, Contest contest, ProgramScoring scoring, boolean all) {
        List<List<@Nullable Object>> index = new ArrayList<>();
        index.add(Arrays.<@Nullable Object>asList(
                "identifier", "name", "file", "received", "chosen", "penalty", "provisional", "final"));
        for (Member member : contest.students()) {
            Optional<Program> chosen = scoring.chosen(member);
            for (Program program : all
                    ? contest.requirePrograms().of(member.accountId())
                    : chosen.stream().toList()) {
                String file = GradedWorkRoutes.folder(member) + "/" + (all ? program.seq() + "/" : "")
                        + FileNames.safe(program.name());
                Optional<Source> source = database.read(handle -> ProgramStore.source(handle, program));
                source.ifPresent(known -> zip.add(file, known.text().getBytes(UTF_8)));
                index.add(Arrays.<@Nullable Object>asList(
                        member.identifier(),
                        member.name(),
                        source.isPresent() ? file : null,
                        program.receivedAt().toString(),
                        chosen.equals(Optional.of(program)) ? "yes" : "no",
                        scoring.penalty(program),
                        scoring.provisional(program).map(scoring::score).orElse(null),
                        scoring.finalRun(program).map(scoring::score).orElse(null)));
            }
        }
        zip.add("index.csv", SheetWriter.csv(index));
    }
}
