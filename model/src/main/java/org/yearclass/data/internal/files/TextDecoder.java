package org.yearclass.data.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.internal.Require;

/** Bytes to text: by the byte-order mark, else the user's encoding, else UTF-8, else Windows-1252 with a warning. */
public final class TextDecoder {
    private TextDecoder() {}

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + name + "' is not an encoding. Try windows-1252 or Shift_JIS.", e);
        }
    }

    static String decode(byte[] bytes, String source, String encoding, Problems problems) {
        Require.that(
                !startsWith(bytes, 'P', 'K', 3, 4) && !startsWith(bytes, 0xD0, 0xCF) && !startsWith(bytes, 0x1F, 0x8B),
                source
                        + " is an old or locked workbook, or a gzip file. Save it as .xlsx or CSV with no password, or unpack it.");
        Optional<Charset> known =
                marked(bytes).or(() -> encoding.isEmpty() ? Optional.empty() : Optional.of(charset(encoding)));
        String text = strictly(bytes, known.orElse(UTF_8)).orElseGet(() -> {
            Require.that(
                    known.isEmpty(),
                    source + " is not valid " + known.orElse(UTF_8) + ". Give its encoding, or save it as UTF-8.");
            refuseDamagedUtf8(new String(bytes, UTF_8), source);
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    source,
                    "",
                    "Not UTF-8, so read as Windows-1252. If labels look wrong, give the encoding.");
            return new String(bytes, charset("windows-1252"));
        });
        Require.that(text.indexOf(0) < 0, source + " is not a text file. Save it as CSV.");
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Another encoding seldom makes valid UTF-8 letters by chance, so a file with more good ones than bad is damaged. */
    private static void refuseDamagedUtf8(String text, String source) {
        long bad = text.chars().filter(c -> c == 0xFFFD).count();
        long row = 1
                + text.chars()
                        .limit(text.indexOf(0xFFFD))
                        .filter(c -> c == '\n')
                        .count();
        Require.that(
                text.chars().filter(c -> c > 127).count() - bad <= bad,
                source + ", row " + row
                        + " has a character that is not UTF-8, as the rest is. Retype it, or give the encoding.");
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(charset("UTF-32LE"));
        } else if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 3 && bytes[1] == 0 && bytes[3] == 0)) {
            return Optional.of(UTF_16LE);
        } else if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 3 && bytes[0] == 0 && bytes[2] == 0)) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != start[i]) {
                return false;
            }
        }
        return true;
    }
}
