package lagshop.format.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.SizeLimitException;
import lagshop.format.internal.context.Words;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks a ZIP within the limits, by its central directory, whatever sizes its headers claim. */
public final class Zip {
    private static final int MAX_ENTRIES = 10_000;
    /** Windows packs large files with Deflate64. Other methods can ask for any amount of memory. */
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    @SuppressWarnings("ArrayRecordComponent") // Entries are handed on, never compared.
    public record Entry(String path, byte[] bytes) {}

    private Zip() {}

    public static List<String> paths(byte[] bytes) {
        try (ZipFile zip = open(bytes)) {
            return Collections.list(zip.getEntries()).stream().map(Zip::path).toList();
        } catch (IOException | RuntimeException e) {
            throw refusal(e);
        }
    }

    public static List<Entry> unpack(byte[] bytes, Predicate<String> wanted) {
        List<Entry> entries = new ArrayList<>();
        int room = ReadSettings.MAX_UNPACKED_BYTES;
        try (ZipFile zip = open(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String path = path(entry);
                if (!path.endsWith("/") && !entry.isUnixSymlink() && wanted.test(path)) {
                    byte[] content = content(zip, entry, room);
                    room -= content.length;
                    entries.add(new Entry(path, content));
                }
            }
        } catch (IOException | RuntimeException e) {
            throw refusal(e);
        }
        return entries;
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        if (directoryRecords(bytes) > MAX_ENTRIES) {
            throw new BadInputException(
                    "The ZIP holds more than the limit of " + Counts.count(MAX_ENTRIES, "file") + ".");
        }
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** Counted before the library makes an object of each, which for a file of empty entries would fill the heap. */
    private static int directoryRecords(byte[] bytes) {
        int count = 0;
        for (int at = 0; at + 3 < bytes.length; at++) {
            if (bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 1 && bytes[at + 3] == 2) {
                count++;
            }
        }
        return count;
    }

    /** macOS writes UTF-8 names without saying so; Windows writes its console's code page. */
    private static String path(ZipArchiveEntry entry) {
        boolean legacy = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                && !Arrays.equals(new String(entry.getRawName(), UTF_8).getBytes(UTF_8), entry.getRawName());
        String path = legacy ? new String(entry.getRawName(), Charset.forName("IBM850")) : entry.getName();
        return java.text.Normalizer.normalize(path.replace('\\', '/'), java.text.Normalizer.Form.NFC);
    }

    private static byte[] content(ZipFile zip, ZipArchiveEntry entry, int room) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption() || !METHODS.contains(entry.getMethod())) {
            throw new BadInputException("In the ZIP, " + Words.quoted(path(entry))
                    + " has a password or an unusual compression. Pack it again with the default settings.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes(room + 1);
            if (content.length > room) {
                throw new SizeLimitException("Unpacked, the file", ReadSettings.MAX_UNPACKED_BYTES);
            }
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("Wrong checksum");
            }
            return content;
        }
    }

    private static BadInputException refusal(Exception cause) {
        return cause instanceof BadInputException refusal
                ? refusal
                : new BadInputException("The ZIP or .xlsx file is damaged or cut short. Save it again.", cause);
    }
}
