package org.tilery.scene;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tilery.core.AtomicFile;
import org.tilery.raster.Png;
import org.tilery.scene.internal.image.GifWriter;
import org.tilery.scene.internal.image.JpegWriter;

/** A file format for pictures. Thread-safe. */
public enum PictureFormat {
    /** Lossless, with alpha. */
    PNG,
    /** Lossy, at a quality of 92%. What is transparent is laid over white. */
    JPEG,
    /** 255 colours that all frames share, and transparency that is all or nothing. One loop takes about four seconds. */
    GIF;

    /**
     * Returns the format that a file's extension names, in any letter case.
     *
     * @throws IllegalArgumentException if it names none
     */
    public static PictureFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (PictureFormat format : values()) {
            if (name.endsWith("." + format.extension()) || (format == JPEG && name.endsWith(".jpeg"))) {
                return format;
            }
        }
        throw new IllegalArgumentException(file + " does not end in .png, .jpg, .jpeg or .gif");
    }

    /** Returns the usual extension, without its dot. */
    public String extension() {
        return this == PNG ? "png" : this == JPEG ? "jpg" : "gif";
    }

    /**
     * Encodes one picture or, as a GIF, frames of one size, and leaves the stream open. A GIF reads a few frames twice
     * and keeps none, so the list may make them on demand.
     */
    public void encode(List<Bitmap> frames, OutputStream out) throws IOException {
        if (frames.isEmpty() || (this != GIF && frames.size() > 1)) {
            throw new IllegalArgumentException("a " + this + " file cannot hold " + frames.size() + " frames");
        }
        if (this == GIF) {
            GifWriter.write(frames, out);
            return;
        }
        Bitmap picture = frames.get(0);
        if (this == JPEG) {
            JpegWriter.write(picture, out);
        } else {
            out.write(Png.encode(picture.argb(), picture.width(), picture.height()));
        }
    }

    /** As {@link #encode}, into a file. The write is atomic: if it fails, any old file stays whole. */
    public void write(List<Bitmap> frames, Path file) throws IOException {
        AtomicFile.write(file, out -> encode(frames, out));
    }
}
