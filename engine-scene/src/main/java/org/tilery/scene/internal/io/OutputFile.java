package org.tilery.scene.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Streams into a file that takes its name only when it is whole. */
public final class OutputFile {
    /** Whatever makes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** Writes a file. If anything fails, any old file stays as it was. A pipe or a device is written in place. */
    public static void write(Path file, Content content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content, StandardOpenOption.WRITE);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = target.resolveSibling(
                    ".tilery-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            try {
                fill(draft, content, StandardOpenOption.CREATE_NEW);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            String reason = e instanceof NoSuchFileException ? "its folder does not exist" : Source.describe(e);
            throw new IOException("cannot write " + file + ": " + reason, e);
        }
    }

    private static void fill(Path file, Content content, StandardOpenOption option) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, option))) {
            content.writeTo(out);
        }
    }
}
