package org.yearclass.data.internal.formats;

import java.util.regex.Pattern;
import org.yearclass.InputException;
import org.yearclass.data.internal.files.Document;

/** Recognises the files of the Lowestoft programs, which have a reader of their own. */
public final class Lowestoft {
    private static final String YEARS = "\\h*(19|20)\\d\\d\\h+(19|20)\\d\\d\\h*(#.*)?\\R";
    private static final String PAIR = "\\h*\\d{1,3}\\h+\\d{1,3}\\h*(#.*)?\\R";

    /** A title, then either two codes, the years and the ages, or 100 plus the number of fleets, a name and the years. */
    private static final Pattern START =
            Pattern.compile(".*\\R(" + PAIR + YEARS + PAIR + "|\\h*1\\d\\d\\h*\\R.*\\R" + YEARS + ")");

    private Lowestoft() {}

    public static void refuse(Document document) {
        if (START.matcher(document.text())
                .region(0, Math.min(1000, document.text().length()))
                .lookingAt()) {
            throw new InputException(document.source()
                    + " is in the Lowestoft format, whose files are read together. Give their folder to StockAtAge.read, or run:\n"
                    + "yearclass report state-space -p data FOLDER");
        }
    }
}
