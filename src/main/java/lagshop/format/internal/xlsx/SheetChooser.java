package lagshop.format.internal.xlsx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Questions;
import lagshop.model.BadInputException;

/** Chooses a workbook's sheet: the user's, the only one with cells, or the only one that holds what is wanted. */
public final class SheetChooser {
    /** Reads a sheet's cells. The title is the instance's name if the workbook is an export. */
    public interface SheetReader<T> {
        T read(CellGrid grid, String title, ReadContext context);

        /** False for what can be read but was hardly meant, such as a sheet of remarks as an order of unknown jobs. */
        default boolean isMeant(T value) {
            return true;
        }
    }

    /** Takes the first sheet that has cells, whatever they are. */
    public static final SheetReader<CellGrid> FIRST = (grid, title, context) -> grid;

    private record Candidate(XlsxInput.Sheet sheet, CellGrid grid, ReadContext notes) {}

    private SheetChooser() {}

    public static <T> T read(byte[] bytes, ReadContext context, SheetReader<T> reader) {
        XlsxInput workbook = new XlsxInput(bytes, context);
        List<Candidate> filled = new ArrayList<>();
        for (XlsxInput.Sheet sheet : offered(workbook, context.options)) {
            ReadContext notes = context.attempt();
            CellGrid grid = workbook.grid(sheet, notes);
            if (grid.rows() > 0) {
                filled.add(new Candidate(sheet, grid, notes));
            }
        }
        if (filled.isEmpty()) {
            throw new BadInputException("The sheet is empty.");
        }
        List<Candidate> fitting = filled.size() == 1 || reader.equals(FIRST)
                ? filled.subList(0, 1)
                : filled.stream().filter(candidate -> fits(candidate, reader)).toList();
        if (fitting.size() > 1) {
            Finding.open("The workbook has several sheets that could be meant.")
                    .settle(
                            context,
                            reason -> Questions.sheet(
                                    reason,
                                    fitting.stream()
                                            .map(candidate -> candidate.sheet().name())
                                            .toList(),
                                    fitting.get(0).grid()));
        }
        Candidate chosen = fitting.isEmpty() ? fullest(filled) : fitting.get(0);
        context.adopt(chosen.notes());
        String name = Words.quoted(chosen.sheet().name());
        if (filled.size() > 1) {
            context.note("Of the workbook's sheets, " + name + " was read. The option sheet chooses another.");
        }
        try {
            return reader.read(chosen.grid(), workbook.title(), context);
        } catch (BadInputException refusal) {
            throw fitting.isEmpty()
                    ? new BadInputException("No sheet can be read. In " + name + ": " + refusal.getMessage(), refusal)
                    : refusal;
        }
    }

    private static Candidate fullest(List<Candidate> candidates) {
        return Collections.max(
                candidates,
                Comparator.comparingInt(candidate -> candidate.grid().rows()));
    }

    /** A sheet with a table that has a fault still counts: passing over it would hide the fault. */
    private static <T> boolean fits(Candidate candidate, SheetReader<T> reader) {
        try {
            return reader.isMeant(
                    reader.read(candidate.grid(), "", candidate.notes().attempt()));
        } catch (OtherContentException notWanted) {
            return false;
        } catch (BadInputException fault) {
            CellGrid grid = candidate.grid();
            return IntStream.range(0, grid.sampledRows()).anyMatch(row -> grid.numbers(row) > 1);
        }
    }

    private static List<XlsxInput.Sheet> offered(XlsxInput workbook, ReadSettings options) {
        List<XlsxInput.Sheet> sheets = workbook.sheets();
        Optional<String> chosen = options.get(ReadChoice.SHEET);
        if (chosen.isEmpty()) {
            return sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        }
        long number = Numerals.whole(chosen.get());
        return List.of(sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(chosen.get()))
                .findFirst()
                .or(() -> number < 1
                        ? Optional.empty()
                        : sheets.stream().skip(number - 1).findFirst())
                .orElseThrow(() ->
                        new BadInputException("The workbook has no sheet " + Words.quoted(chosen.get()) + ". It has "
                                + Words.all(sheets.stream()
                                        .map(sheet -> Words.quoted(sheet.name()))
                                        .toList()) + ".")));
    }
}
