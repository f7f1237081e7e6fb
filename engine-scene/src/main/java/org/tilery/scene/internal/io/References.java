package org.tilery.scene.internal.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a model names, which were often named on another computer: with backslashes, in another letter
 * case or code page, or by a path that exists only there.
 */
public final class References {
    /** Code pages in which a name may have been written, besides the Western one that it was read in. */
    private static final String[] CODE_PAGES = {
        "windows-1250", "windows-1251", "GBK", "windows-31j", "x-MacRoman", "IBM850"
    };

    private final Set<Path> files = new LinkedHashSet<>();
    private final Path folder;
    private final @Nullable Path boundary;
    private final Map<Path, Map<String, Path>> listings = new HashMap<>();

    /** Serves a model. If {@code confined}, references must stay inside {@code root}, or else the model's folder. */
    public References(Path model, boolean confined, @Nullable Path root) throws IOException {
        files.add(model.toRealPath());
        folder = folderOf(model);
        boundary = confined ? (root != null ? root : folder).toRealPath() : null;
    }

    /** Returns the folder that holds a file. */
    public static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling(".");
    }

    /** Returns the real paths of the model and of the files that have been found for it. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** Returns whether the model's folder has an entry with a name. */
    public boolean exists(String name) {
        return walk(folder, name) != null;
    }

    /** Finds a file that the model names. */
    public Path find(String name) throws IOException {
        return find(folder, name);
    }

    /**
     * Finds a file by a name that is relative to a folder.
     *
     * @throws IOException with the reason as its message, if the file is missing or out of bounds
     */
    public Path find(Path base, String name) throws IOException {
        String path = name.replace('\\', '/');
        if (path.regionMatches(true, 0, "file:", 0, 5)) {
            path = "/" + withoutLeadingSlashes(path.substring(5));
        } else if (path.contains("://") && path.indexOf("://") > 1) {
            throw new IOException("it is a URL, and loading never uses the network");
        }
        boolean outside = false;
        for (String candidate : candidates(path)) {
            Path found = walk(base, candidate);
            if (found != null && Files.isRegularFile(found) && isInside(found.toRealPath())) {
                files.add(found.toRealPath());
                return found;
            }
            outside |= leavesBoundary(base, candidate) || (found != null && !isInside(found.toRealPath()));
        }
        throw new IOException(outside ? "it lies outside the model's folder" : "no such file");
    }

    /** Lists what to try: the path itself, then its last parts, then the usual folder for textures. */
    private static List<String> candidates(String path) {
        List<String> candidates = new ArrayList<>();
        // A path that starts with two slashes names another computer.
        if (!path.startsWith("//")) {
            candidates.add(path);
        }
        int last = path.lastIndexOf('/');
        String file = path.substring(last + 1);
        if (last > 0) {
            candidates.add(path.substring(path.lastIndexOf('/', last - 1) + 1));
        }
        candidates.add(file);
        candidates.add("textures/" + file);
        return candidates;
    }

    private static String withoutLeadingSlashes(String path) {
        int start = 0;
        while (start < path.length() && path.charAt(start) == '/') {
            start++;
        }
        return path.substring(start);
    }

    private boolean isInside(Path real) {
        return boundary == null || real.startsWith(boundary);
    }

    /** Judges by the name alone, so that the message does not tell whether a file out of bounds exists. */
    private boolean leavesBoundary(Path base, String path) throws IOException {
        Path named = child(base.toRealPath(), path);
        return named != null && !isInside(named.normalize());
    }

    private @Nullable Path walk(Path base, String path) {
        Path exact = child(base, path);
        if (exact != null && Files.exists(exact)) {
            return exact;
        }
        Path at = path.startsWith("/") ? base.getRoot() : base;
        for (String step : path.split("/", -1)) {
            if (at != null && !step.isEmpty()) {
                Path next = child(at, step);
                at = next != null && Files.exists(next) ? next : lookAlike(at, step);
            }
        }
        return at != null && Files.exists(at) ? at : null;
    }

    private static @Nullable Path child(Path parent, String name) {
        try {
            return parent.resolve(name);
        } catch (InvalidPathException unspeakable) {
            // The platform or its locale cannot spell the name. The folder's listing may still hold it.
            return null;
        }
    }

    private @Nullable Path lookAlike(Path parent, String name) {
        Map<String, Path> listing = listings.computeIfAbsent(parent, References::list);
        Path found = listing.get(fold(name));
        boolean ascii = name.length() == name.getBytes(StandardCharsets.UTF_8).length;
        for (int i = 0; found == null && !ascii && i < CODE_PAGES.length; i++) {
            if (Charset.isSupported(CODE_PAGES[i])) {
                found = listing.get(fold(new String(name.getBytes(Text.legacy()), Charset.forName(CODE_PAGES[i]))));
            }
        }
        return found;
    }

    private static Map<String, Path> list(Path parent) {
        Map<String, Path> listing = new HashMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent)) {
            for (Path entry : entries) {
                listing.merge(fold(Text.fileName(entry)), entry, (a, b) -> a.compareTo(b) <= 0 ? a : b);
            }
            return listing;
        } catch (IOException | DirectoryIteratorException unlistable) {
            // What cannot be listed has no look-alikes; the caller reports the file as missing.
            return Map.of();
        }
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
