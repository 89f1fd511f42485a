package org.yearclass.data.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.yearclass.InputException;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.RunListener;
import org.yearclass.run.internal.Runner;

/** Opens a file as the tables that it holds. Its first bytes, not its name, say what it is. */
public final class Documents {
    static final long LARGEST_BYTES = 500L << 20;
    private static final int MOST_ENTRIES = 10_000;
    /** Reading holds the bytes, the text and the cells at once. */
    private static final int MEMORY_FOR_EACH_BYTE = 6;

    private static final Pattern TEXT = Pattern.compile("(?i).*\\.(csv|tsv|txt|tab|dat)");

    private Documents() {}

    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is not a path on this system: " + e.getReason() + ".", e);
        }
    }

    public static boolean isText(String fileName) {
        return TEXT.matcher(fileName).matches();
    }

    public static String stem(String fileName) {
        return fileName.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    }

    public static List<Document> open(Path file, String encoding, Problems problems) {
        String source = String.valueOf(file.getFileName());
        Require.that(Files.isRegularFile(file), "There is no file " + file.toAbsolutePath() + ".");
        try {
            requireRoom(source + " is", Files.size(file));
            byte[] bytes = Files.readAllBytes(file);
            RunListener.current().readFile(file, bytes);
            return open(source, bytes, encoding, problems, new long[1]);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ". Check that no other program has it locked.", e);
        }
    }

    static void requireRoom(String subject, long bytes) {
        if (bytes > LARGEST_BYTES) {
            throw new InputException(
                    subject + " over 500 MB. Split it by year or species, or remove columns you do not need.");
        }
        if (bytes * MEMORY_FOR_EACH_BYTE > Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    subject + " over " + ((Runtime.getRuntime().maxMemory() / MEMORY_FOR_EACH_BYTE) >> 20)
                            + " MB, which is too much for Java's memory. Split it, or start with JJAVA_JVM_OPTS=-Xmx8g.");
        }
    }

    /** {@code unzipped} counts the bytes that have come out of archives so far. */
    private static List<Document> open(
            String source, byte[] bytes, String encoding, Problems problems, long[] unzipped) {
        if (bytes.length < 4 || bytes[0] != 'P' || bytes[1] != 'K' || bytes[2] > 7) {
            return List.of(
                    new Document(source, stem(source), TextDecoder.decode(bytes, source, encoding, problems), false));
        }
        boolean nested = unzipped[0] > 0;
        Map<String, byte[]> entries = unzip(source, bytes, unzipped);
        if (entries.containsKey("[Content_Types].xml")) {
            return Workbook.sheets(source, bytes);
        }
        Require.that(
                !entries.containsKey("mimetype") && !nested,
                source + " is not an .xlsx workbook. Save it as one, or as CSV.");
        List<Document> documents = new ArrayList<>();
        entries.forEach((name, content) -> {
            if (content.length > 0) {
                documents.addAll(open(source + "/" + name, content, encoding, problems, unzipped));
            }
        });
        Require.that(
                !documents.isEmpty(),
                source + " holds no CSV file or workbook. It holds: " + Words.some(entries.keySet()) + ".");
        return documents;
    }

    /** Every entry is measured as it comes, for its stated size may be false. Only tables are kept, and nothing is written to disk. */
    private static Map<String, byte[]> unzip(String source, byte[] bytes, long[] unzipped) {
        Map<String, byte[]> entries = new TreeMap<>();
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setByteArray(bytes)
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                Require.that(
                        entries.size() < MOST_ENTRIES, source + " holds over 10,000 files. Unzip the ones you need.");
                boolean wanted = (isText(entry.getName()) || entry.getName().matches("(?i).*\\.xlsx"))
                        && !entry.getName().matches("(.*/)?([.~]|__MACOSX).*");
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                CRC32 check = new CRC32();
                byte[] block = new byte[1 << 16];
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(block); read >= 0; read = in.read(block)) {
                        Runner.stopIfInterrupted();
                        unzipped[0] += read;
                        requireRoom(source + " unzips to", unzipped[0]);
                        check.update(block, 0, read);
                        content.write(block, 0, wanted ? read : 0);
                    }
                }
                if (check.getValue() != entry.getCrc()) {
                    throw new IOException("The checksum of " + entry.getName() + " is wrong.");
                }
                entries.put(entry.getName(), content.toByteArray());
            }
        } catch (IOException e) {
            throw new InputException(source + " is damaged, or needs a password. Save or download it again.", e);
        }
        return entries;
    }

    /** The one that is named, or the only one. */
    public static Document one(List<Document> documents, String sheet, String source) {
        List<Document> found = documents.stream()
                .filter(document -> sheet.isEmpty() || document.name().strip().equalsIgnoreCase(sheet))
                .toList();
        if (found.size() != 1) {
            throw Remedy.text(
                            "sheet", documents.isEmpty() ? "" : documents.get(0).name())
                    .refusing(source + (sheet.isEmpty() ? " holds several tables" : " has no one sheet '" + sheet + "'")
                            + ". Choose a sheet from: "
                            + String.join(
                                    ", ", documents.stream().map(Document::name).toList()) + ".");
        }
        return found.get(0);
    }
}
