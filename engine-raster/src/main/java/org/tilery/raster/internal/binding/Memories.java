package org.tilery.raster.internal.binding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Limits;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.AttributeBinding;
import org.tilery.raster.internal.command.BufferRange;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.StageIo;
import org.tilery.shader.internal.texture.BoundTexture;
import org.tilery.shader.internal.texture.TextureParameters;
import org.tilery.shader.internal.texture.TextureState;

/**
 * The memories that a program's kernels are bound to. Number 0 is the uniforms, 1 to 31 belong to the stage that runs
 * the kernel, and 32 holds parameter words such as sizes and strides. The attributes' buffers follow, and then the
 * program's textures, images, uniform blocks and storage blocks.
 *
 * <p>The parameter words are overwritten by each fill. A kernel reads them only while it is bound, so one array of
 * memories serves a worker for all draws.
 */
public final class Memories {
    private static final int PARAMETERS = 32;
    private static final int ATTRIBUTES = PARAMETERS + 1;
    private static final int RESOURCES = ATTRIBUTES + Limits.MAX_ATTRIBUTES;
    private static final int MOST_RESOURCES = ShaderLimits.SAMPLERS + ShaderLimits.IMAGES + 2 * ShaderLimits.BLOCKS;

    /** The parameter word of a draw's base instance. */
    static final int BASE_INSTANCE = 0;

    private static final int[] EMPTY = {};

    private Memories() {}

    /** An array of memories that fits any program. */
    public static int[][] create() {
        int[][] memories = new int[resourceMemory(MOST_RESOURCES)][];
        Arrays.fill(memories, EMPTY);
        memories[PARAMETERS] = new int[resourceWords(MOST_RESOURCES)];
        return memories;
    }

    /** Fills an array from {@link #create} for any stage of a draw. */
    public static void fill(Draw draw, int[][] memories) {
        fill(draw.uniforms(), draw.resources(), memories);
        int[] words = memories[PARAMETERS];
        words[BASE_INSTANCE] = draw.baseInstance();
        @Nullable AttributeBinding[] attributes = draw.input().attributes();
        for (int location = 0; location < attributes.length; location++) {
            AttributeBinding attribute = attributes[location];
            if (attribute != null) {
                memories[attributeMemory(location)] = attribute.storage().words;
                Attributes.write(attribute, words, attributeWords(location));
            }
        }
    }

    /** Fills an array from {@link #create} for a stage that reads no attributes. */
    public static void fill(int[] uniforms, Resources resources, int[][] memories) {
        memories[0] = uniforms;
        int[] words = memories[PARAMETERS];
        int resource = 0;
        for (TextureBinding texture : resources.textures()) {
            if (texture != null) {
                TextureParameters.bind(texture.storage(), memories, resourceMemory(resource));
                TextureParameters.write(texture.storage(), texture.sampler(), words, resourceWords(resource));
            }
            resource++;
        }
        for (Surface image : resources.images()) {
            if (image != null) {
                memories[resourceMemory(resource)] = image.words();
                TextureParameters.write(image, words, resourceWords(resource));
            }
            resource++;
        }
        fill(resources.uniformBlocks(), resource, memories);
        fill(resources.storageBlocks(), resource + resources.uniformBlocks().length, memories);
    }

    /** Lets go of all that an array was filled with, so that a closed resource's memory can be collected. */
    public static void clear(int[][] memories) {
        Arrays.fill(memories, 0, PARAMETERS, EMPTY);
        Arrays.fill(memories, ATTRIBUTES, memories.length, EMPTY);
    }

    private static void fill(@Nullable BufferRange[] blocks, int first, int[][] memories) {
        for (int i = 0; i < blocks.length; i++) {
            BufferRange block = blocks[i];
            if (block != null) {
                memories[resourceMemory(first + i)] = block.storage().words;
                memories[PARAMETERS][resourceWords(first + i)] = block.offset() / Integer.BYTES;
                memories[PARAMETERS][resourceWords(first + i) + 1] = block.size() / Integer.BYTES;
            }
        }
    }

    static StageIo.Range block(Builder b, int resource) {
        int at = resourceWords(resource);
        return new StageIo.Range(resourceMemory(resource), read(b, at), read(b, at + 1));
    }

    static BoundTexture texture(Builder b, int resource, TextureShape shape, int state) {
        TextureParameters parameters = new TextureParameters(b, PARAMETERS, resourceWords(resource));
        return new BoundTexture(b, shape, new TextureState(state), resourceMemory(resource), parameters);
    }

    /** An INT parameter word. */
    static Value read(Builder b, int word) {
        return b.load(Type.INT, PARAMETERS, word);
    }

    static int attributeMemory(int location) {
        return ATTRIBUTES + location;
    }

    static int attributeWords(int location) {
        return BASE_INSTANCE + 1 + location * Attributes.WORDS;
    }

    private static int resourceMemory(int resource) {
        return RESOURCES + resource * TextureParameters.MEMORIES;
    }

    private static int resourceWords(int resource) {
        return attributeWords(Limits.MAX_ATTRIBUTES) + resource * TextureParameters.WORDS;
    }
}
