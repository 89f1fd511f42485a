package org.yearclass.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.yearclass.InputException;

/** Writes a file whole or not at all, so that a failure leaves the earlier file as it was. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, byte[] content) {
        Path target = file.toAbsolutePath();
        Require.that(!Files.isDirectory(target), file + " is a folder. Give the name of a file.");
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectories(target.getParent());
            try {
                Files.write(draft, content);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write " + file + ". Check that its folder is writable and that no program has it open.", e);
        }
    }
}
