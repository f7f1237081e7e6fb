package org.tilery.raster.internal.routine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.internal.Attachment;
import org.tilery.core.internal.Attachments;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.shader.internal.merge.ColorMerge;

/** What kernels need to know of a framebuffer. */
public final class TargetFormat {
    final Format[] colors;
    final @Nullable Format depth;
    final int samples;

    public TargetFormat(Attachments target) {
        colors = new Format[target.colors().size()];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = target.colors().get(i).surface().format();
        }
        Attachment depthAttachment = target.depth();
        depth = depthAttachment == null ? null : depthAttachment.surface().format();
        samples = target.samples();
    }

    boolean isLike(TargetFormat other) {
        return this == other
                || (depth == other.depth && samples == other.samples && Arrays.equals(colors, other.colors));
    }

    ColorMerge merge(PipelineState pipeline, int attachment) {
        PipelineState.Output output = pipeline.output();
        return new ColorMerge(
                colors[attachment], output.blends()[attachment], output.colorMasks()[attachment], output.dither());
    }
}
