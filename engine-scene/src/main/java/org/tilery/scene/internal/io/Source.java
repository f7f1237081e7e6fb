package org.tilery.scene.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tilery.scene.ModelException;

/** A file that is being loaded: it words the errors and collects the warnings. */
public final class Source {
    private final Path file;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Names a file, without touching it. */
    public Source(Path file) {
        this.file = file;
    }

    /** Returns the file. */
    public Path file() {
        return file;
    }

    /** Returns the file's name without its folder and extension. */
    public String stem() {
        String name = Text.fileName(file);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** Requires an ordinary file with something in it. Reading a pipe or a device might never end. */
    public void requireFile() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw error(attributes.isDirectory() ? "is a folder, not a file" : "is not an ordinary file");
        }
        if (attributes.size() == 0) {
            throw error("the file is empty");
        }
    }

    /** Reads a whole file, unless it is past the limit. */
    public static byte[] readAll(Path path) throws IOException {
        long size = Files.size(path);
        if (size > Limits.FILE_BYTES) {
            throw new IOException("it has " + size + " bytes, and the limit is " + Limits.FILE_BYTES);
        }
        return Files.readAllBytes(path);
    }

    /** Returns an error about the file as a whole. */
    public ModelException error(String cause) {
        return new ModelException(file + ": " + cause, null);
    }

    /** Returns an error about a place in the file. */
    public ModelException error(String place, String cause) {
        return error(place + ": " + cause);
    }

    /** Words any failure to read the file as an error. */
    public ModelException failure(Throwable cause) {
        return cause instanceof ModelException worded
                ? worded
                : new ModelException(file + ": " + describe(cause), cause);
    }

    /** Returns the cause of a failure in plain words. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "does not fit in the heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; raise it with -Xmx";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String message = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return message != null ? message : failure.getClass().getSimpleName();
    }

    /** Records a warning, once however often it is given. */
    public void warn(String warning) {
        if (warnings.size() < Limits.WARNINGS) {
            warnings.add(Text.printable(warning));
        } else {
            warnings.add("further warnings are left out");
        }
    }

    /** Returns the warnings so far. */
    public List<String> warnings() {
        return new ArrayList<>(warnings);
    }
}
