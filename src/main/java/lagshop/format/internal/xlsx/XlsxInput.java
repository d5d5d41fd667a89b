package lagshop.format.internal.xlsx;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.SizeLimitException;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.Numerals;
import lagshop.model.BadInputException;

/**
 * Reads the sheets of an .xlsx workbook. It walks the XML itself because a spreadsheet library sets memory aside by the
 * addresses that a file claims, before any limit can apply.
 */
public final class XlsxInput {
    /** The application that an exported workbook names in its properties. */
    public static final String OWN_APPLICATION = "Lagshop";

    private static final int MAX_SHEETS = 256;
    private static final int MAX_TEXT = 16 * ReadSettings.MEGABYTE;
    private static final int MAX_STYLES = 1 << 16;
    private static final Pattern NOT_A_CODE =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|e[+-]");

    record Sheet(String name, boolean hidden, String path) {}

    private record Relationship(String id, String type, String path) {}

    private final Map<String, byte[]> parts = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final Cells strings;
    private final BitSet dateStyles = new BitSet();
    private final ReadContext context;
    private final boolean ownExport;
    private final String title;
    private boolean from1904;
    private boolean recalculates;
    private long characters;

    XlsxInput(byte[] bytes, ReadContext context) {
        this.context = context;
        this.strings = new Cells(CellSource.SHEET, context);
        Zip.unpack(bytes, path -> path.endsWith(".xml") || path.endsWith(".rels"))
                .forEach(entry -> parts.put(entry.path().toLowerCase(Locale.ROOT), entry.bytes()));
        try {
            List<Relationship> root = relationships("");
            ownExport = property(path(root, "/extended-properties", "docprops/app.xml"), "Application")
                    .equals(OWN_APPLICATION);
            title = ownExport
                    ? XlsxEscapes.removed(property(path(root, "/core-properties", "docprops/core.xml"), "title"))
                    : "";
            String workbook = path(root, "/officeDocument", "xl/workbook.xml");
            List<Relationship> related = relationships(workbook);
            readWorkbook(workbook, related);
            if (sheets.isEmpty()) {
                throw new XMLStreamException("No sheets");
            }
            readStrings(path(related, "/sharedStrings", "xl/sharedstrings.xml"));
            readStyles(path(related, "/styles", "xl/styles.xml"));
        } catch (XMLStreamException | NumberFormatException e) {
            throw damaged(e);
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** The name of an exported instance. Other workbooks' titles are mostly left over from a template. */
    String title() {
        return title;
    }

    public CellGrid grid(Sheet sheet, ReadContext notes) {
        try {
            BitSet uncalculated = new BitSet();
            if (recalculates) {
                ReadContext trial = context.attempt();
                SheetInput first = new SheetInput(this, new Cells(CellSource.SHEET, trial), trial, uncalculated);
                first.read(part(sheet.path()));
                uncalculated = first.columnsOfZeroFormulas();
            }
            return new SheetInput(this, new Cells(CellSource.SHEET, context), notes, uncalculated)
                    .read(part(sheet.path()));
        } catch (XMLStreamException | NumberFormatException e) {
            throw damaged(e);
        }
    }

    boolean isOwnExport() {
        return ownExport;
    }

    LocalDateTime dayZero() {
        return from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    boolean isDateStyle(int style) {
        return style >= 0 && dateStyles.get(style);
    }

    /** Each use counts towards the limit, since a few bytes can name a long string again and again. */
    String sharedString(int index) throws XMLStreamException {
        if (index < 0 || strings.rows() == 0 || index + 1 >= strings.width(0)) {
            throw new XMLStreamException("No shared string " + index);
        }
        String text = strings.get(0, index);
        characters += text.length();
        if (characters > MAX_TEXT) {
            throw new SizeLimitException("The text in the workbook's cells", MAX_TEXT);
        }
        return text;
    }

    private Xml part(String path) throws XMLStreamException {
        byte[] part = parts.get(path);
        if (part == null) {
            throw new XMLStreamException("No part " + path);
        }
        return new Xml(part);
    }

    private Xml optionalPart(String path) throws XMLStreamException {
        return parts.containsKey(path) ? part(path) : new Xml(new byte[] {'<', 'a', '/', '>'});
    }

    private String property(String path, String name) throws XMLStreamException {
        for (Xml xml = optionalPart(path); xml.next(); ) {
            if (xml.is(name)) {
                return xml.text();
            }
        }
        return "";
    }

    /** What a part refers to, as far as the file holds it. The package itself has the empty path. */
    private List<Relationship> relationships(String source) throws XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        Map<String, Relationship> byPath = new LinkedHashMap<>();
        for (Xml xml = optionalPart(folder + "_rels/" + source.substring(folder.length()) + ".rels"); xml.next(); ) {
            String path = resolved(folder, xml.attribute("Target"));
            if (parts.containsKey(path) || xml.attribute("Type").endsWith("/worksheet")) {
                byPath.putIfAbsent(path, new Relationship(xml.attribute("Id"), xml.attribute("Type"), path));
            }
            if (byPath.size() > parts.size() + MAX_SHEETS) {
                throw tooManySheets();
            }
        }
        return List.copyOf(byPath.values());
    }

    private String resolved(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : ((target.startsWith("/") ? "" : folder) + target).split("[/\\\\]", 64)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step.toLowerCase(Locale.ROOT));
            }
        }
        String path = String.join("/", steps);
        return parts.containsKey(path) ? path : path.replace("%20", " ");
    }

    /** Small programs leave relationships out, and rely on the usual name. */
    private static String path(List<Relationship> related, String type, String usual) {
        return related.stream()
                .filter(part -> part.type().endsWith(type))
                .map(Relationship::path)
                .findFirst()
                .orElse(usual);
    }

    private void readWorkbook(String workbook, List<Relationship> related) throws XMLStreamException {
        Map<String, String> paths = new HashMap<>();
        related.stream()
                .filter(part -> part.type().endsWith("/worksheet"))
                .forEach(part -> paths.put(part.id(), part.path()));
        if (paths.size() > MAX_SHEETS) {
            throw tooManySheets();
        }
        Set<String> taken = new HashSet<>();
        for (Xml xml = part(workbook); xml.next(); ) {
            from1904 |= xml.is("workbookPr") && xml.flag("date1904");
            recalculates |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
            String path = xml.is("sheet") ? paths.get(xml.attribute("id")) : null;
            if (path != null && taken.add(path)) {
                sheets.add(
                        new Sheet(xml.attribute("name"), xml.attribute("state").endsWith("idden"), path));
            }
        }
    }

    private void readStrings(String path) throws XMLStreamException {
        for (Xml xml = optionalPart(path); xml.next(); ) {
            if (xml.is("si")) {
                strings.add(xml.richText(), Cells.Type.PLAIN);
            }
        }
        // A last cell keeps the empty strings before it.
        strings.add("end", Cells.Type.PLAIN);
        strings.endRow(1);
    }

    private void readStyles(String path) throws XMLStreamException {
        Map<Integer, Boolean> showsDate = new HashMap<>();
        for (Xml xml = optionalPart(path); xml.next(); ) {
            if (xml.is("numFmt") && showsDate.size() < MAX_STYLES) {
                showsDate.put(Integer.valueOf(xml.attribute("numFmtId")), isDateCode(xml.attribute("formatCode")));
            } else if (xml.is("cellXfs")) {
                int style = 0;
                for (int parent = xml.depth(); xml.nextWithin(parent); ) {
                    if (xml.is("xf")) {
                        int format = (int) Numerals.whole(xml.attribute("numFmtId"));
                        dateStyles.set(style++, showsDate.getOrDefault(format, isBuiltInDate(format)));
                    }
                }
            }
        }
    }

    private static boolean isDateCode(String code) {
        String start = code.substring(0, Math.min(code.length(), 255)).toLowerCase(Locale.ROOT);
        return NOT_A_CODE.matcher(start).replaceAll("").chars().anyMatch(c -> "dmyhs".indexOf(c) >= 0);
    }

    private static boolean isBuiltInDate(int format) {
        return (format >= 14 && format <= 22)
                || (format >= 27 && format <= 36)
                || (format >= 45 && format <= 47)
                || (format >= 50 && format <= 58)
                || (format >= 71 && format <= 81);
    }

    private static BadInputException tooManySheets() {
        return new BadInputException("The workbook has more than the limit of " + MAX_SHEETS + " sheets.");
    }

    private static BadInputException damaged(Exception cause) {
        return new BadInputException("The .xlsx file is damaged. Open it in a spreadsheet and save it again.", cause);
    }
}
