package org.tilery.shader.internal.texture;

import java.util.Arrays;
import org.tilery.core.Filter;
import org.tilery.core.Sampler;
import org.tilery.core.TextureKind;
import org.tilery.core.Wrap;
import org.tilery.core.internal.Texels;
import org.tilery.core.internal.TextureStorage;

/** Section 3.8 of the OpenGL 3.3 specification in doubles, with no regard for speed. */
record ReferenceSampler(TextureStorage storage, Sampler sampler) {
    /** A face's major axis, and the axes along which s and t grow. */
    private static final int[][][] FACES = {
        {{1, 0, 0}, {0, 0, -1}, {0, -1, 0}},
        {{-1, 0, 0}, {0, 0, 1}, {0, -1, 0}},
        {{0, 1, 0}, {1, 0, 0}, {0, 0, 1}},
        {{0, -1, 0}, {1, 0, 0}, {0, 0, -1}},
        {{0, 0, 1}, {1, 0, 0}, {0, -1, 0}},
        {{0, 0, -1}, {-1, 0, 0}, {0, -1, 0}}
    };

    /** Takes s, t and then the slice or layer; or a direction and then the cube. A NaN reference compares nothing. */
    double sample(float[] at, double lod, double reference, int channel) {
        double clamped = Math.min(Math.max(lod + sampler.lodBias(), sampler.minLod()), sampler.maxLod());
        boolean linear = (clamped > 0 ? sampler.minFilter() : sampler.magFilter()) == Filter.LINEAR;
        int last = Math.min(sampler.maxLevel(), storage.levels - 1);
        double level = Math.min(sampler.baseLevel() + Math.max(clamped, 0), last);
        level = switch (sampler.mipFilter()) {
            case NONE -> sampler.baseLevel();
            case NEAREST -> Math.ceil(level + 0.5) - 1;
            case LINEAR -> level;
        };
        double first = filter(at, (int) level, linear, reference, channel);
        return first + level % 1 * (filter(at, (int) Math.ceil(level), linear, reference, channel) - first);
    }

    private double filter(float[] at, int level, boolean linear, double reference, int channel) {
        boolean cube = storage.kind == TextureKind.CUBE || storage.kind == TextureKind.CUBE_ARRAY;
        double[] place = cube ? project(at[0], at[1], at[2]) : new double[] {at[0], at[1], at[2]};
        int[] size = {storage.width(level), storage.height(level), storage.layers(level)};
        int axes = storage.kind == TextureKind.D3 ? 3 : 2;
        int layer = (int) Math.max(0, Math.min(Math.rint(at[cube ? 3 : 2]), size[2] / (cube ? 6 : 1) - 1));
        double sum = 0;
        double total = 0;
        double missing = 0;
        for (int corner = 0; corner < (linear ? 1 << axes : 1); corner++) {
            int[] texel = {0, 0, cube ? (int) place[2] : layer};
            double weight = 1;
            for (int axis = 0; axis < axes; axis++) {
                double position = place[axis] * size[axis] - (linear ? 0.5 : 0);
                int second = corner >> axis & 1;
                int unwrapped = (int) Math.floor(position) + second;
                texel[axis] = cube ? unwrapped : wrap(sampler.wrap(axis), unwrapped, size[axis]);
                weight *= linear ? Math.abs(1 - second - (position - Math.floor(position))) : 1;
            }
            if (cube && !crossEdge(texel, size[0])) {
                missing = weight;
                continue;
            }
            double value = texel(level, texel[0], texel[1], texel[2] + (cube ? 6 * layer : 0), channel);
            value = Double.isNaN(reference) ? value : reference <= value ? 1 : 0;
            sum += weight * value;
            total += value;
        }
        return sum + missing * total / 3;
    }

    double texel(int level, int x, int y, int layer, int channel) {
        float[] channels = {0, 0, 0, 1};
        if ((x | y | layer) < 0) {
            return channel < storage.format.channels() ? sampler.border(channel) : channels[channel];
        }
        int at = storage.rowStart(level, layer, y) + 4 * x;
        Texels.decode(storage.format, storage.words, at, storage.planeStride(level), channels, 0);
        return channels[channel];
    }

    private static int wrap(Wrap wrap, int texel, int size) {
        return switch (wrap) {
            case REPEAT -> Math.floorMod(texel, size);
            case MIRRORED_REPEAT -> size - 1 - mirror(Math.floorMod(texel, 2 * size) - size);
            case CLAMP_TO_EDGE -> Math.max(0, Math.min(texel, size - 1));
            case MIRROR_CLAMP_TO_EDGE -> Math.min(mirror(texel), size - 1);
            case CLAMP_TO_BORDER -> texel >= size ? -1 : texel;
        };
    }

    private static int mirror(int texel) {
        return texel >= 0 ? texel : -(1 + texel);
    }

    /** Moves a texel beyond an edge to the face that its centre points at. False at a corner, where there is none. */
    private static boolean crossEdge(int[] texel, int size) {
        if (Math.floorDiv(texel[0], size) != 0 && Math.floorDiv(texel[1], size) != 0) {
            return false;
        }
        int[][] face = FACES[texel[2]];
        double s = Math.max(-1.0001, Math.min(1.0001, (2.0 * texel[0] + 1) / size - 1));
        double t = Math.max(-1.0001, Math.min(1.0001, (2.0 * texel[1] + 1) / size - 1));
        double[] direction = new double[3];
        Arrays.setAll(direction, i -> face[0][i] + s * face[1][i] + t * face[2][i]);
        double[] place = project(direction);
        texel[0] = (int) (place[0] * size);
        texel[1] = (int) (place[1] * size);
        texel[2] = (int) place[2];
        return true;
    }

    /** The s, t and face of a direction. */
    private static double[] project(double... direction) {
        int best = 0;
        for (int face = 1; face < FACES.length; face++) {
            best = dot(FACES[face][0], direction) > dot(FACES[best][0], direction) ? face : best;
        }
        double major = dot(FACES[best][0], direction);
        return new double[] {
            (dot(FACES[best][1], direction) / major + 1) / 2, (dot(FACES[best][2], direction) / major + 1) / 2, best
        };
    }

    private static double dot(int[] axis, double[] direction) {
        return axis[0] * direction[0] + axis[1] * direction[1] + axis[2] * direction[2];
    }
}
