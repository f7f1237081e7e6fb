package org.tilery.scene.internal.image;

import java.io.Serializable;
import org.joml.Vector3d;

/** An equirectangular picture made ready for lighting: a cube map blurred for each roughness, and its irradiance. */
public final class Panorama implements Serializable {
    /** The side of the sharpest cube. */
    public static final int SIDE = 256;

    /** The number of cubes. Level n is for a roughness of (n / 6) squared. */
    public static final int LEVELS = 7;

    /** The width of a panorama that has as much detail as the sharpest cube. */
    public static final int SOURCE_WIDTH = 4 * SIDE;

    private static final long serialVersionUID = 1;

    /** Up to this level a reflection's lobe is no wider than a texel, so shrinking blurs enough. */
    private static final int LAST_SHARP_LEVEL = 2;

    private static final int COARSE_LEVEL = 4;

    /** The largest value of a 16-bit float. */
    private static final double BRIGHTEST = 65_000;

    /** For each spherical harmonic, the square of its constant times the share that a cosine lobe passes. */
    private static final double[] HARMONIC_WEIGHTS = {
        1 / 4.0, 1 / 2.0, 1 / 2.0, 1 / 2.0, 15 / 16.0, 15 / 16.0, 15 / 16.0, 5 / 64.0, 15 / 64.0
    };

    private final float[][] levels = new float[LEVELS][];
    private final float[] irradiance;

    /** Prepares a panorama. */
    public Panorama(FloatImage image) {
        float[][] shrunk = new float[COARSE_LEVEL + 1][];
        shrunk[0] = toCube(image);
        for (int level = 1; level < shrunk.length; level++) {
            shrunk[level] = halve(shrunk[level - 1], SIDE >> level);
        }
        for (int level = 0; level < LEVELS; level++) {
            int from = Math.min(level, COARSE_LEVEL);
            levels[level] = level <= LAST_SHARP_LEVEL ? shrunk[level] : blur(shrunk[from], SIDE >> from, level);
        }
        irradiance = project(shrunk[COARSE_LEVEL], SIDE >> COARSE_LEVEL);
    }

    /** Returns RGBA for the six faces of a level, in OpenGL's order. */
    public float[] level(int level) {
        return levels[level];
    }

    /** Returns RGB for the nine terms of the irradiance over pi: 1, x, y, z, xy, yz, zx, 3zz - 1 and xx - yy. */
    public float[] irradiance() {
        return irradiance;
    }

    /** Returns each texel's unit direction and solid angle. */
    private static float[] directions(int side) {
        float[] table = new float[4 * 6 * side * side];
        Vector3d direction = new Vector3d();
        for (int texel = 0; texel < 6 * side * side; texel++) {
            double s = (2 * (texel % side) + 1.0) / side - 1;
            double t = (2 * (texel / side % side) + 1.0) / side - 1;
            switch (texel / (side * side)) {
                case 0 -> direction.set(1, -t, -s);
                case 1 -> direction.set(-1, -t, s);
                case 2 -> direction.set(s, 1, t);
                case 3 -> direction.set(s, -1, -t);
                case 4 -> direction.set(s, -t, 1);
                default -> direction.set(-s, -t, -1);
            }
            double length = direction.length();
            for (int axis = 0; axis < 3; axis++) {
                table[4 * texel + axis] = (float) (direction.get(axis) / length);
            }
            table[4 * texel + 3] = (float) (4 / (length * length * length * side * side));
        }
        return table;
    }

    private static float[] toCube(FloatImage image) {
        float[] cube = directions(SIDE);
        for (int at = 0; at < cube.length; at += 4) {
            double x = (0.5 + Math.atan2(cube[at], -cube[at + 2]) / (2 * Math.PI)) * image.width() - 0.5;
            double y = Math.acos(cube[at + 1]) / Math.PI * image.height() - 0.5;
            for (int channel = 0; channel < 3; channel++) {
                cube[at + channel] = (float) Math.min(bilinear(image, x, y, channel), BRIGHTEST);
            }
        }
        return cube;
    }

    private static double bilinear(FloatImage image, double x, double y, int channel) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double sum = 0;
        for (int row = top; row <= top + 1; row++) {
            for (int column = left; column <= left + 1; column++) {
                int pixel = Math.max(0, Math.min(row, image.height() - 1)) * image.width()
                        + Math.floorMod(column, image.width());
                sum += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * image.rgb()[3 * pixel + channel];
            }
        }
        return sum;
    }

    private static float[] halve(float[] fine, int side) {
        float[] coarse = new float[fine.length / 4];
        for (int i = 0; i < coarse.length; i++) {
            int at = 16 * side * (i / 4 / side) + 8 * (i / 4 % side) + i % 4;
            coarse[i] = (fine[at] + fine[at + 4] + fine[at + 8 * side] + fine[at + 8 * side + 4]) / 4;
        }
        return coarse;
    }

    /** Convolves a cube with the GGX lobe of a level's roughness, for a viewer along the normal. */
    private static float[] blur(float[] source, int sourceSide, int level) {
        float alphaSquared = (float) Math.pow(level / (LEVELS - 1.0), 8);
        // Beyond this cosine the lobe has fallen below a thousandth of its peak.
        float cutoff = Math.max(0, 1 - 64 * alphaSquared);
        float[] from = directions(sourceSide);
        float[] cube = directions(SIDE >> level);
        for (int at = 0; at < cube.length; at += 4) {
            convolve(cube, at, from, source, alphaSquared, cutoff);
        }
        return cube;
    }

    /** Replaces the direction at a place in a cube with the colour that is seen in it. */
    private static void convolve(float[] cube, int at, float[] from, float[] source, float alphaSquared, float cutoff) {
        double[] sum = new double[4];
        for (int i = 0; i < from.length; i += 4) {
            float cosine = cube[at] * from[i] + cube[at + 1] * from[i + 1] + cube[at + 2] * from[i + 2];
            if (cosine > cutoff) {
                float spread = (1 + cosine) / 2 * (alphaSquared - 1) + 1;
                float weight = cosine * from[i + 3] / (spread * spread);
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += weight * (channel < 3 ? source[i + channel] : 1);
                }
            }
        }
        for (int channel = 0; channel < 4; channel++) {
            cube[at + channel] = (float) (sum[channel] / sum[3]);
        }
    }

    private static float[] project(float[] cube, int side) {
        float[] from = directions(side);
        float[] coefficients = new float[3 * HARMONIC_WEIGHTS.length];
        for (int at = 0; at < cube.length; at += 4) {
            float x = from[at];
            float y = from[at + 1];
            float z = from[at + 2];
            float[] terms = {1, x, y, z, x * y, y * z, z * x, 3 * z * z - 1, x * x - y * y};
            for (int i = 0; i < coefficients.length; i++) {
                coefficients[i] +=
                        (float) (cube[at + i % 3] * terms[i / 3] * from[at + 3] * HARMONIC_WEIGHTS[i / 3] / Math.PI);
            }
        }
        return coefficients;
    }
}
