package org.tilery.spark.internal;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/**
 * A job's folder on any Hadoop file system. Beside the pictures, a hidden folder holds what makes a run repeatable:
 *
 * <ul>
 *   <li>{@code done/PICTURE.DIGEST}: an empty file, made after the picture, that says what it was made from;
 *   <li>{@code bands/PICTURE.DIGEST.ROWS-NUMBER}: the finished bands of a poster that has not been joined;
 *   <li>{@code drafts/RUN/}: files that are being written, and are renamed when whole.
 * </ul>
 */
final class OutputFolder implements Serializable {
    private static final long serialVersionUID = 1;

    /** The number is the version of the layout, and of a band's format. */
    private static final String HIDDEN = ".tilery-farm-1";

    static final String PICTURES = ".";
    static final String DONE = HIDDEN + "/done";
    static final String BANDS = HIDDEN + "/bands";
    private static final String DRAFTS = HIDDEN + "/drafts";

    /** Whatever makes a file's bytes. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final SerializableConfiguration configuration;
    private final URI root;
    private final String drafts = DRAFTS + "/" + UUID.randomUUID();

    /** Creates the folders. A name without a scheme may hold any character, a colon too. */
    OutputFolder(String name, Configuration hadoop) throws IOException {
        configuration = new SerializableConfiguration(hadoop);
        Path given = name.matches("(?s)[A-Za-z][\\w+.-]*:/.*") ? new Path(name) : literal(name);
        root = given.getFileSystem(hadoop).makeQualified(given).toUri();
        for (String folder : List.of(PICTURES, DONE, BANDS, drafts)) {
            if (!files().mkdirs(path(folder, "."))) {
                throw new IOException("cannot create the folder " + path(folder, "."));
            }
        }
    }

    /** Returns the names of the files in one of the folders. */
    Set<String> list(String folder) throws IOException {
        Set<String> names = new HashSet<>();
        for (FileStatus entry : files().listStatus(path(folder, "."))) {
            if (entry.isFile()) {
                names.add(entry.getPath().getName());
            }
        }
        return names;
    }

    InputStream open(String folder, String name) throws IOException {
        return files().open(path(folder, name));
    }

    /** Writes a file that takes its name only when it is whole. Two attempts at one file may run at once. */
    void write(String folder, String name, Content content) throws IOException {
        FileSystem files = files();
        Path draft = path(drafts, UUID.randomUUID().toString());
        Path target = path(folder, name);
        try {
            if (isFolder(target)) {
                throw new IOException("a folder of that name is in the way");
            }
            try (OutputStream out = new BufferedOutputStream(files.create(draft))) {
                content.writeTo(out);
            }
            // A local rename replaces an old file in one step. HDFS refuses to.
            if (!files.rename(draft, target)
                    && !(files.exists(draft) && files.delete(target, false) && files.rename(draft, target))) {
                throw new IOException("the file system refused to rename it from " + draft);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + target + ": " + e.getMessage(), e);
        } finally {
            files.delete(draft, false);
        }
    }

    /** Records what a picture that has just been written was made from. */
    void markDone(String picture, String digest) throws IOException {
        write(DONE, picture + "." + digest, out -> {});
    }

    void delete(String folder, String name) throws IOException {
        files().delete(path(folder, name), false);
    }

    /** Refuses a picture's name that belongs to one of some local files, given by their real paths. */
    void checkSpares(String picture, List<java.nio.file.Path> inputs) throws IOException {
        if ("file".equals(root.getScheme())) {
            java.nio.file.Path file =
                    new java.io.File(path(PICTURES, picture).toUri().getPath()).toPath();
            if (Files.exists(file) && inputs.contains(file.toRealPath())) {
                throw new IOException("will not overwrite " + file + ", which is one of the model's own files");
            }
        }
    }

    /** Removes this run's drafts, and those of runs that were killed. Another run may be at work in the folder. */
    void discardDrafts() throws IOException {
        FileSystem files = files();
        files.delete(path(drafts, "."), true);
        long yesterday = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(1);
        for (FileStatus run : files.listStatus(path(DRAFTS, "."))) {
            if (run.getModificationTime() < yesterday) {
                files.delete(run.getPath(), true);
            }
        }
    }

    @Override
    public String toString() {
        return new Path(root).toString();
    }

    private boolean isFolder(Path path) throws IOException {
        try {
            return files().getFileStatus(path).isDirectory();
        } catch (FileNotFoundException absent) {
            return false;
        }
    }

    /** The local file system would put a checksum beside each picture, and rename the two one after the other. */
    private FileSystem files() throws IOException {
        FileSystem files = FileSystem.get(root, configuration.value());
        return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
    }

    private Path path(String folder, String name) {
        return new Path(new Path(root), literal(folder + "/" + name));
    }

    private static Path literal(String path) {
        return new Path(null, null, path);
    }
}
