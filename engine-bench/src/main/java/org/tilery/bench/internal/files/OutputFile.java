package org.tilery.bench.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tilery.core.AtomicFile;

/** Writes files atomically, into folders that need not exist yet. */
public final class OutputFile {
    private OutputFile() {}

    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, AtomicFile.Content content) throws IOException {
        prepare(file);
        AtomicFile.write(file, content);
    }

    /** Creates the file's folder, and fails if the file could not be written. Call it before long work. */
    public static void prepare(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new IOException(file + ": a folder of that name is in the way");
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
    }
}
