package org.tilery.scene.internal.mesh;

/** Arithmetic on vectors that lie in arrays. */
public final class Vectors {
    private Vectors() {}

    /** Stores a vector at unit length, and returns its former length. One without a direction becomes z, and gives 0. */
    public static double normalize(double x, double y, double z, float[] into, int at) {
        double length = Math.sqrt(x * x + y * y + z * z);
        boolean usable = length > 0 && length < Double.POSITIVE_INFINITY;
        double scale = 1 / length;
        into[at] = usable ? (float) (x * scale) : 0;
        into[at + 1] = usable ? (float) (y * scale) : 0;
        into[at + 2] = usable ? (float) (z * scale) : 1;
        return usable ? length : 0;
    }

    /** Returns whether every normal of an array has a direction. */
    public static boolean allUsable(float[] normals) {
        for (int i = 0; i < normals.length; i += 3) {
            float size = Math.abs(normals[i]) + Math.abs(normals[i + 1]) + Math.abs(normals[i + 2]);
            if (!(size > 1e-10f && size < 1e10f)) {
                return false;
            }
        }
        return true;
    }
}
