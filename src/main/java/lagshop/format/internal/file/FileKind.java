package lagshop.format.internal.file;

import java.util.List;
import java.util.stream.Stream;
import lagshop.format.internal.text.Signatures;
import lagshop.format.internal.xlsx.Zip;

/** What a file is, by its content: names and media types are too often wrong. */
public enum FileKind {
    TEXT(""),
    XLSX(""),
    ZIP("This is a ZIP archive. Unpack it and send the file inside."),
    XLS("This is an old .xls workbook, or an Office file with a password. "
            + "In Excel choose File > Save As, then .xlsx or CSV, without a password."),
    XLSB("This is a binary .xlsb workbook. In Excel choose File > Save As, then .xlsx or CSV."),
    ODS("This is an OpenDocument file (.ods). In LibreOffice choose File > Save As, then .xlsx or CSV."),
    NUMBERS("This is an Apple Numbers file. In Numbers choose File > Export To, then Excel or CSV."),
    DOCUMENT("This is a word-processor document. Copy the table into a spreadsheet and save it as .xlsx or CSV."),
    PDF("This is a PDF. Copy the table into a spreadsheet and save it as .xlsx or CSV."),
    PICTURE("This is a picture. Type the table into a spreadsheet and save it as .xlsx or CSV."),
    ARRAYS(
            "This is a binary file of NumPy, pickle, Parquet, Feather, HDF5 or MATLAB. Save the table as CSV, as to_csv and savetxt do."),
    PACKED("This is a compressed file (gzip, 7z or RAR). Unpack it and send the file inside.");

    /** Why a file of this kind is not read, and what to do. */
    final String refusal;

    FileKind(String refusal) {
        this.refusal = refusal;
    }

    public static FileKind of(byte[] bytes) {
        if (Signatures.starts(bytes, "PK\3\4") || Signatures.starts(bytes, "PK\5\6")) {
            return ofZip(Zip.paths(bytes));
        } else if (Signatures.starts(bytes, "\320\317\021\340")) {
            return XLS;
        } else if (Stream.of(
                        "\223NUMPY",
                        "\200\4\225",
                        "\200\5\225",
                        "PAR1\25",
                        "ARROW1\0",
                        "\211HDF",
                        "MATLAB 5.0 MAT",
                        "MATLAB 7.3 MAT")
                .anyMatch(signature -> Signatures.starts(bytes, signature))) {
            return ARRAYS;
        } else if (Signatures.starts(bytes, "%PDF-")) {
            return PDF;
        } else if (Signatures.starts(bytes, "{\\rtf")) {
            return DOCUMENT;
        } else if (Signatures.starts(bytes, "\211PNG")
                || Signatures.starts(bytes, "\377\330\377")
                || Signatures.starts(bytes, "GIF89a")) {
            return PICTURE;
        }
        return Signatures.starts(bytes, "\037\213")
                        || Signatures.starts(bytes, "7z\274\257")
                        || Signatures.starts(bytes, "Rar!\032")
                ? PACKED
                : TEXT;
    }

    private static FileKind ofZip(List<String> paths) {
        if (paths.contains("[Content_Types].xml")) {
            if (paths.stream().anyMatch(path -> path.endsWith("workbook.bin"))) {
                return XLSB;
            }
            return paths.stream().anyMatch(path -> path.startsWith("word/") || path.startsWith("ppt/"))
                    ? DOCUMENT
                    : XLSX;
        } else if (paths.contains("mimetype") && paths.contains("content.xml")) {
            return ODS;
        }
        return paths.contains("Index/Document.iwa") ? NUMBERS : ZIP;
    }
}
