package org.tilery.scene.internal.mesh;

/** Cuts polygons into triangles by clipping ears. They may be concave, slightly bent, or bridged to holes. */
public final class Triangulator {
    /** Ear clipping is quadratic. Past this many steps for each corner, the rest of a polygon becomes a fan. */
    private static final long STEPS_PER_CORNER = 8192;

    private final float[] positions;
    private double[] u = new double[0];
    private double[] v = new double[0];
    private int[] previous = new int[0];
    private int[] next = new int[0];
    private final IntList reflex = new IntList(16);
    private boolean gaveUp;

    /** Serves polygons over one array of positions. */
    public Triangulator(float[] positions) {
        this.positions = positions;
    }

    /** Returns whether some polygon was too intricate, so that part of it became a fan. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /**
     * Writes the {@code count - 2} triangles of the polygon whose vertices are {@code corners[first]} and on. Each
     * number that it writes is an index into {@code corners}.
     */
    public void triangulate(int[] corners, int first, int count, int[] out, int outStart) {
        int at = outStart;
        if (count > 3) {
            project(corners, first, count);
        }
        if (count == 3 || reflex.size() == 0) {
            for (int i = 2; i < count; i++) {
                at = write(out, at, first, first + i - 1, first + i);
            }
            return;
        }
        long steps = STEPS_PER_CORNER * count;
        int corner = 0;
        int misses = 0;
        for (int left = count; left > 2; ) {
            steps -= reflex.size();
            gaveUp |= steps < 0;
            // A polygon that crosses itself may have no ear. After a whole round without one, any corner goes.
            if (left == 3 || steps < 0 || misses >= left || isEar(corner)) {
                at = write(out, at, first + previous[corner], first + corner, first + next[corner]);
                corner = remove(corner);
                misses = 0;
                left--;
            } else {
                corner = next[corner];
                misses++;
            }
        }
    }

    private static int write(int[] out, int at, int a, int b, int c) {
        out[at] = a;
        out[at + 1] = b;
        out[at + 2] = c;
        return at + 3;
    }

    /** Lays the polygon counter-clockwise on the coordinate plane that it faces most, and finds its reflex corners. */
    private void project(int[] corners, int first, int count) {
        if (u.length < count) {
            u = new double[count];
            v = new double[count];
            previous = new int[count];
            next = new int[count];
        }
        int facing = 0;
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double area = shadowArea(corners, first, count, (axis + 1) % 3, (axis + 2) % 3);
            if (Math.abs(area) > Math.abs(largest)) {
                largest = area;
                facing = axis;
            }
        }
        for (int i = 0; i < count; i++) {
            u[i] = positions[3 * corners[first + i] + (facing + 1) % 3];
            v[i] = positions[3 * corners[first + i] + (facing + 2) % 3] * Math.signum(largest);
            previous[i] = (i == 0 ? count : i) - 1;
            next[i] = i + 1 == count ? 0 : i + 1;
        }
        reflex.clear();
        boolean concave = false;
        for (int i = 0; i < count; i++) {
            double turn = turn(previous[i], i, next[i]);
            // A repeated corner makes no turn, and may hide a reflex one.
            concave |= turn < 0 || coincide(i, next[i]);
            if (turn <= 0) {
                reflex.add(i);
            }
        }
        if (!concave) {
            reflex.clear();
        }
    }

    /** Returns twice the signed area of the polygon's shadow on the plane of two axes. */
    private double shadowArea(int[] corners, int first, int count, int across, int up) {
        double area = 0;
        int from = 3 * corners[first + count - 1];
        for (int i = 0; i < count; i++) {
            int to = 3 * corners[first + i];
            area += ((double) positions[from + across] - positions[to + across])
                    * ((double) positions[from + up] + positions[to + up]);
            from = to;
        }
        return area;
    }

    private boolean isEar(int b) {
        int a = previous[b];
        int c = next[b];
        if (!(turn(a, b, c) > 0)) {
            return coincide(a, b) || coincide(b, c);
        }
        for (int i = 0; i < reflex.size(); i++) {
            int p = reflex.get(i);
            boolean inside = next[p] >= 0 && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
            // The two ends of a bridge to a hole appear twice, and do not block the ears that they are corners of.
            if (inside && !coincide(p, a) && !coincide(p, b) && !coincide(p, c)) {
                return false;
            }
        }
        return true;
    }

    /** Unlinks a corner and returns the one after it. */
    private int remove(int corner) {
        int after = next[corner];
        next[previous[corner]] = after;
        previous[after] = previous[corner];
        next[corner] = -1;
        return after;
    }

    private boolean coincide(int a, int b) {
        return u[a] == u[b] && v[a] == v[b];
    }

    private double turn(int a, int b, int c) {
        return (u[b] - u[a]) * (v[c] - v[a]) - (v[b] - v[a]) * (u[c] - u[a]);
    }
}
