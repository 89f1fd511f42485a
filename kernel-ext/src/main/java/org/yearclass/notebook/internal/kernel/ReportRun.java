package org.yearclass.notebook.internal.kernel;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.yearclass.Result;
import org.yearclass.data.Csv;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.notebook.internal.view.TableView;
import tech.tablesaw.api.Table;

/** What a kernel does for {@code yearclass report}: it gathers every result's warnings, and ends when the command does. */
public final class ReportRun {
    /** Where the command looks for the warnings, beside the folder of the report's own files. */
    private static final String WARNINGS_FILE = "warnings.csv";

    private static final @Nullable String FOLDER = System.getenv("YEARCLASS_REPORT_FOLDER");
    private static final long WATCH_MILLISECONDS = 250;
    private static final Set<Result> RESULTS = Collections.newSetFromMap(new IdentityHashMap<>());
    private static final Warnings WARNINGS = new Warnings();

    private ReportRun() {}

    /** Takes the warnings of any of these that is a result, holds one, or is a table that carries them. */
    public static synchronized void note(@Nullable Object... values) {
        for (Object value : FOLDER == null ? new Object[0] : values) {
            if (value instanceof Result result && RESULTS.add(result)) {
                WARNINGS.from(result);
            } else if (value instanceof Table table) {
                WARNINGS.from(table);
            } else if (value instanceof Optional<?> optional) {
                optional.ifPresent(ReportRun::note);
            } else if (value instanceof Warning warning) {
                WARNINGS.add(warning);
            }
        }
    }

    /** Those that the notebook showed or holds in its variables. */
    public static List<Result> results() {
        Bridge.noteVariables();
        synchronized (ReportRun.class) {
            return List.copyOf(RESULTS);
        }
    }

    /** The last cell of every report. */
    public static TableView finish() {
        Bridge.noteVariables();
        if (FOLDER != null) {
            Csv.write(
                    WARNINGS.toTable(),
                    Path.of(FOLDER).resolveSibling(WARNINGS_FILE).toString());
        }
        return Provenance.table();
    }

    /** A command that is killed outright cannot stop its kernel, so the kernel watches for that. */
    static void endWithCommand() {
        String id = System.getenv("YEARCLASS_REPORT_PROCESS");
        if (id == null) {
            return;
        }
        Optional<ProcessHandle> command = ProcessHandle.of(Long.parseLong(id));
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        Thread watcher = new Thread(
                () -> {
                    // A dead process counts as alive until it is reaped, but its children are given another parent at
                    // once.
                    while (command.filter(ProcessHandle::isAlive).isPresent()
                            && ProcessHandle.current().parent().equals(parent)) {
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLISECONDS));
                    }
                    Runtime.getRuntime().halt(1);
                },
                "yearclass-report-watcher");
        watcher.setDaemon(true);
        watcher.start();
    }
}
