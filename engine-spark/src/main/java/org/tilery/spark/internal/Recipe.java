package org.tilery.spark.internal;

import java.io.Serializable;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.Shot;

/**
 * What a job does to each of its models.
 *
 * @param poses the frames of an animation, or 0 for one pose
 * @param region the longest side of a poster's regions, or 0 to render pictures whole
 * @param threads the workers of a device, or 0 for the executor's cores
 */
public record Recipe(Shot shot, PictureFormat format, int poses, double rate, int region, boolean confined, int threads)
        implements Serializable {
    /** A band is in memory whole, so a wide poster has low ones. */
    private static final int BAND_PIXELS = 16 << 20;

    int frames() {
        return poses > 0 ? poses : shot.frames();
    }

    /** Returns the number of files for each model. */
    int files() {
        return format == PictureFormat.GIF ? 1 : frames();
    }

    /** Names a file as {@code tilery render} does: frame numbers are padded so that they sort in order. */
    String fileName(String name, int frame) {
        int digits = Math.max(3, Integer.toString(files() - 1).length());
        String number = Integer.toString(frame);
        return name + (files() == 1 ? "" : "-" + "0".repeat(digits - number.length()) + number) + "."
                + format.extension();
    }

    int bandRows() {
        return Math.min(region, BAND_PIXELS / shot.width());
    }

    /** Returns the number of a poster's bands, or 0 if pictures are rendered whole. */
    int bands() {
        return region == 0 ? 0 : (shot.height() + bandRows() - 1) / bandRows();
    }

    /** Returns this without what cannot change a picture. */
    Recipe look() {
        return new Recipe(shot, format, poses, rate, 0, confined, 0);
    }
}
