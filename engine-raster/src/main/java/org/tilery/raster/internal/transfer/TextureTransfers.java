package org.tilery.raster.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tilery.core.Pixels;
import org.tilery.core.Rect;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Attachment;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.ClearValues;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Mipmaps;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.Texels;
import org.tilery.core.internal.TextureStorage;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.schedule.Job;

/** Transfers that fill part of a texture from the application's data or from its own other levels. */
public final class TextureTransfers {
    private TextureTransfers() {}

    /** Refuses a rectangle that does not lie within a view. */
    public static void checkArea(String what, TextureView view, Rect area) {
        if (area.x() < 0
                || area.y() < 0
                || area.width() > view.width() - area.x()
                || area.height() > view.height() - area.y()) {
            throw new IllegalArgumentException(what + " " + area + " reaches outside the " + view.width() + "x"
                    + view.height() + " pixels of " + view);
        }
    }

    /** Converts pixels now, and copies them into a rectangle of each of a view's layers later. A stencil stays. */
    public static Transfer upload(TextureView view, Rect area, Pixels pixels) {
        checkArea("the update of", view, area);
        Surface target = Surface.of(view);
        if (target.samples() > 1) {
            throw new IllegalArgumentException("a multisampled texture cannot be updated: draw or blit into it");
        }
        int width = area.width();
        Surface staged = Surface.allocate(target.format(), width, area.height(), target.layers(), 1);
        Handles.open(pixels).copyTo(staged.storage(), 0, 0, target.layers(), new Rect(0, 0, width, area.height()));
        int planes = Texels.words(target.format());
        Job job = new RowJob(width, area.height(), target.layers(), (layer, fromY, toY) -> {
            int[] source = staged.words();
            int[] words = target.words();
            for (int y = fromY; y < toY; y++) {
                for (int plane = 0; plane < planes; plane++) {
                    int from = staged.rowStart(layer, y) + plane * staged.planeStride();
                    int to = target.rowStart(layer, area.y() + y) + plane * target.planeStride() + 4 * area.x();
                    for (int x = 0; x < 4 * width; x += 4) {
                        words[to + x] = source[from + x];
                    }
                }
            }
        });
        return Transfer.of(new Accesses().write(target), 4L * staged.words().length, job);
    }

    /** Clears a rectangle, which lies within the target, in every layer and sample. */
    public static Transfer clear(Attachments target, ClearValues clear, Rect area) {
        Job job = new RowJob(area.width(), area.height(), target.layers(), (layer, fromY, toY) -> {
            Rect rows = new Rect(area.x(), area.y() + fromY, area.width(), toY - fromY);
            for (int i = 0; i < target.colors().size(); i++) {
                Attachment color = target.colors().get(i);
                int[] words = clear.colorWords(i, color.surface().format());
                for (int plane = 0; words != null && plane < words.length; plane++) {
                    fill(color, layer, plane, rows, words[plane]);
                }
            }
            Attachment depth = target.depth();
            if (depth != null && clear.clearsDepth()) {
                fill(depth, layer, 0, rows, Float.floatToRawIntBits(clear.depth()));
            }
            if (depth != null
                    && clear.clearsStencil()
                    && depth.surface().format().hasStencil()) {
                fill(depth, layer, 1, rows, clear.stencil());
            }
        });
        return Transfer.of(new Accesses().write(target), 0, job);
    }

    private static void fill(Attachment attachment, int layer, int plane, Rect area, int word) {
        fill(attachment.surface(), layer, plane, area, word);
        if (attachment.resolve() != null) {
            fill(attachment.resolve(), layer, plane, area, word);
        }
    }

    private static void fill(Surface surface, int layer, int plane, Rect area, int word) {
        int[] words = surface.words();
        for (int sample = 0; sample < surface.samples(); sample++) {
            int offset = sample * surface.sampleStride() + plane * surface.planeStride() + 4 * area.x();
            for (int y = 0; y < area.height(); y++) {
                int row = surface.rowStart(layer, area.y() + y) + offset;
                for (int x = 0; x < area.width(); x++) {
                    words[row + 4 * x] = word;
                }
            }
        }
    }

    /** Computes every level after the first. */
    public static Transfer mipmaps(TextureStorage texture) {
        Mipmaps.check(texture);
        if (texture.levels == 1 && Math.max(texture.width(0), texture.height(0)) > 1) {
            throw new IllegalArgumentException("the texture has one level only: build it with mipmaps() or levels()");
        }
        return byLevel(
                new Accesses().write(texture),
                texture,
                1,
                level -> (layer, fromY, toY) -> Mipmaps.reduce(texture, level, layer, fromY, toY));
    }

    /** One job for each level from {@code first} on, each after the one before. */
    static Transfer byLevel(Accesses accesses, TextureStorage texture, int first, IntFunction<RowJob.Rows> work) {
        List<Job> jobs = new ArrayList<>();
        for (int level = first; level < texture.levels; level++) {
            jobs.add(new RowJob(texture.width(level), texture.height(level), texture.layers(level), work.apply(level)));
        }
        return new Transfer(accesses, 0, jobs);
    }
}
