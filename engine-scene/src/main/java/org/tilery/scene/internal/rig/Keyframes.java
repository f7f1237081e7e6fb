package org.tilery.scene.internal.rig;

/** A curve through values at given times, as glTF defines it. */
public final class Keyframes {
    /** How the curve runs between two keyframes. */
    public enum Interpolation {
        STEP,
        LINEAR,
        /** Each keyframe has three values: the incoming tangent, the value and the outgoing tangent. */
        CUBICSPLINE
    }

    private final float[] times;
    private final float[] values;
    private final int width;
    private final Interpolation interpolation;
    private final boolean rotation;

    /** Takes rising times, and {@code width} numbers for each value. A rotation is a quaternion. */
    public Keyframes(float[] times, float[] values, int width, Interpolation interpolation, boolean rotation) {
        this.times = times;
        this.values = values;
        this.width = width;
        this.interpolation = interpolation;
        this.rotation = rotation;
    }

    /** Returns the last keyframe's time. */
    public double end() {
        return times[times.length - 1];
    }

    /** Returns the value at a time. A rotation may be a little off unit length. */
    public double[] at(double time) {
        int key = keyBefore(time);
        double span = key + 1 < times.length ? times[key + 1] - times[key] : 0;
        double t = span > 0 && time > times[key] ? (time - times[key]) / span : 0;
        double[] result = new double[width];
        if (interpolation == Interpolation.CUBICSPLINE) {
            add(result, 3 * key + 1, (2 * t - 3) * t * t + 1);
            if (t > 0) {
                add(result, 3 * key + 2, span * ((t - 2) * t + 1) * t);
                add(result, 3 * key + 3, span * (t - 1) * t * t);
                add(result, 3 * key + 4, (3 - 2 * t) * t * t);
            }
        } else if (interpolation == Interpolation.STEP || t == 0) {
            add(result, key, 1);
        } else if (rotation) {
            slerp(result, key, t);
        } else {
            add(result, key, 1 - t);
            add(result, key + 1, t);
        }
        return result;
    }

    /** Returns the last keyframe that is not after a time, or the first. */
    private int keyBefore(double time) {
        int low = 0;
        int high = times.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void slerp(double[] result, int key, double t) {
        double cosine = 0;
        for (int i = 0; i < width; i++) {
            cosine += values[key * width + i] * values[(key + 1) * width + i];
        }
        double angle = Math.acos(Math.min(Math.abs(cosine), 1));
        boolean straight = angle < 1e-4;
        double from = straight ? 1 - t : Math.sin((1 - t) * angle) / Math.sin(angle);
        double to = straight ? t : Math.sin(t * angle) / Math.sin(angle);
        add(result, key, from);
        // A quaternion and its negative are one rotation: take the shorter way.
        add(result, key + 1, cosine < 0 ? -to : to);
    }

    private void add(double[] result, int row, double weight) {
        for (int i = 0; i < width; i++) {
            result[i] += weight * values[row * width + i];
        }
    }
}
