package org.tilery.raster.internal.record;

import org.tilery.core.MipFilter;
import org.tilery.core.Sampler;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.AttributeBinding;
import org.tilery.raster.internal.command.BufferRange;
import org.tilery.raster.internal.command.Feedback;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.raster.internal.command.VertexInput;
import org.tilery.shader.internal.link.LinkedProgram;

/** Refuses draws that would read what they write. */
final class FeedbackLoops {
    private FeedbackLoops() {}

    /** A draw may sample other levels of a texture that it draws into, but not that level. */
    static void checkTarget(LinkedProgram program, Resources resources, Surface[] attached) {
        for (Surface target : attached) {
            for (int i = 0; i < resources.textures().length; i++) {
                TextureBinding texture = resources.textures()[i];
                if (texture != null
                        && texture.storage() == target.storage()
                        && reads(texture.sampler(), target.level())) {
                    throw new IllegalArgumentException(
                            "the sampler '" + program.samplers().get(i).name()
                                    + "' reads a texture that this pass draws into: draw into another texture, or keep the"
                                    + " sampler to other levels with Sampler.Builder.levels");
                }
            }
            for (int i = 0; i < resources.images().length; i++) {
                Surface image = resources.images()[i];
                if (image != null && image.overlaps(target)) {
                    throw new IllegalArgumentException(
                            "the image '" + program.images().get(i).name()
                                    + "' is attached to this pass's framebuffer: draw into another texture");
                }
            }
        }
    }

    private static boolean reads(Sampler sampler, int level) {
        int last = sampler.mipFilter() == MipFilter.NONE ? sampler.baseLevel() : sampler.maxLevel();
        return level >= sampler.baseLevel() && level <= last;
    }

    /** A draw must capture something, in as many ranges as fit its program, and none that its mesh reads. */
    static void checkCapture(LinkedProgram program, VertexInput input, Feedback feedback) {
        int outputs = program.feedback().size();
        if (outputs == 0) {
            throw new IllegalArgumentException(
                    "transform feedback is on, but the program captures nothing: name outputs with Program.Builder.feedback");
        }
        if (feedback.targets.size() != 1 && feedback.targets.size() != outputs) {
            throw new IllegalArgumentException("transform feedback has " + feedback.targets.size()
                    + " buffers, but the program captures " + outputs + " outputs: give one buffer, or one for each");
        }
        for (BufferRange target : feedback.targets) {
            boolean read = input.indices() != null && input.indices().storage() == target.storage();
            for (AttributeBinding attribute : input.attributes()) {
                read |= attribute != null && attribute.storage() == target.storage();
            }
            if (read) {
                throw new IllegalArgumentException(
                        "the mesh reads a buffer that transform feedback writes: alternate between two buffers");
            }
        }
    }
}
