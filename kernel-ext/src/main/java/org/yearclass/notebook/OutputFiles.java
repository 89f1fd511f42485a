package org.yearclass.notebook;

import java.nio.file.Path;

/** Where a notebook's files go: under {@code yearclass report}, a relative name is in the report's folder. */
final class OutputFiles {
    private OutputFiles() {}

    static Path of(String file) {
        return Path.of(System.getenv().getOrDefault("YEARCLASS_REPORT_FOLDER", ""))
                .resolve(file);
    }
}
