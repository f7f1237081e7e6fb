package org.tilery.bench.internal.scenes;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.tilery.bench.internal.workload.Workload.Filter;
import org.tilery.bench.internal.workload.Workload.Image;

/** A square procedural picture, or the six faces of a cube one above the other, as RGBA from 0 to 1. */
record Pattern(int size, float[] texels) {
    static final String TRILINEAR = "linear_mipmap_linear";

    /** Has grain at the scale of one texel, so that a cheaper filter would show. */
    static Pattern marble(Random random, int size) {
        double[] veins = noise(random, size, 64);
        double[] light = random.doubles(3, 0.5, 1).toArray();
        double[] dark = random.doubles(3, 0, 0.4).toArray();
        float[] texels = new float[4 * size * size];
        for (int i = 0; i < veins.length; i++) {
            double mix = 0.7 * veins[i] + 0.3 * random.nextDouble();
            for (int channel = 0; channel < 4; channel++) {
                texels[4 * i + channel] = channel == 3 ? 1 : (float) (mix * light[channel] + (1 - mix) * dark[channel]);
            }
        }
        return new Pattern(size, texels);
    }

    static Pattern puff(int size) {
        float[] texels = new float[4 * size * size];
        Arrays.fill(texels, 1);
        for (int i = 0; i < size * size; i++) {
            texels[4 * i + 3] = (float) (1 - Math.hypot(centred(i % size, size), centred(i / size, size)));
        }
        return new Pattern(size, texels);
    }

    static Pattern leaf(Random random, int size) {
        float[] texels = marble(random, size).texels;
        for (int i = 0; i < texels.length; i++) {
            double x = centred(i / 4 % size, size);
            double y = centred(i / 4 / size, size);
            double inside = 0.7 + 0.2 * Math.cos(5 * Math.atan2(y, x)) - Math.hypot(x, y);
            texels[i] = (float) (i % 4 < 3 ? 0.5 + 0.5 * texels[i] : Math.max(0, Math.min(1, 0.5 + 3 * inside)));
        }
        return new Pattern(size, texels);
    }

    /** A cube map whose colour is a smooth function of direction, so that its faces agree along their edges. */
    static Pattern sky(Random random, int size) {
        double[] waves = random.doubles(9, -3, 3).toArray();
        float[] texels = new float[24 * size * size];
        for (int i = 0; i < 6 * size * size; i++) {
            double s = centred(i % size, size);
            double t = centred(i / size % size, size);
            double[][] faces = {{1, -t, -s}, {-1, -t, s}, {s, 1, t}, {s, -1, -t}, {s, -t, 1}, {-s, -t, -1}};
            Vector3d out = new Vector3d(faces[i / size / size]).normalize();
            for (int c = 0; c < 3; c++) {
                texels[4 * i + c] = (float) (0.55 + 0.4 * Math.sin(out.dot(waves[c], waves[3 + c], waves[6 + c])));
            }
            texels[4 * i + 3] = 1;
        }
        return new Pattern(size, texels);
    }

    /** Smooth noise from 0 to 1 that tiles, in octaves from 4 cells across up to {@code finest}. */
    static double[] noise(Random random, int size, int finest) {
        double[] sum = new double[size * size];
        for (int cells = 4; cells <= finest; cells *= 2) {
            double[] lattice = random.doubles((long) cells * cells).toArray();
            double weight = Math.pow(cells, -0.7);
            for (int i = 0; i < sum.length; i++) {
                int row = i / size;
                sum[i] +=
                        weight * smooth(lattice, cells, i % size * cells / (double) size, row * cells / (double) size);
            }
        }
        DoubleSummaryStatistics range = Arrays.stream(sum).summaryStatistics();
        Arrays.setAll(sum, i -> (sum[i] - range.getMin()) / (range.getMax() - range.getMin()));
        return sum;
    }

    private static double smooth(double[] lattice, int cells, double x, double y) {
        double value = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + (corner & 1);
            int row = (int) y + (corner >> 1);
            value += fade(x - column) * fade(y - row) * lattice[row % cells * cells + column % cells];
        }
        return value;
    }

    private static double fade(double distance) {
        double t = 1 - Math.abs(distance);
        return t * t * (3 - 2 * t);
    }

    private static double centred(int texel, int size) {
        return (texel + 0.5) / size * 2 - 1;
    }

    Image image() {
        return image("rgba8", TRILINEAR, "repeat");
    }

    Image image(String format, String min, String wrap) {
        List<ByteBuffer> levels = new ArrayList<>(List.of(bytes()));
        for (Pattern level = this; min.equals(TRILINEAR) && level.size > 1; ) {
            level = level.halved();
            levels.add(level.bytes());
        }
        boolean cube = texels.length > 4 * size * size;
        return new Image(cube, size, size, format, levels, new Filter(min, "linear", wrap, null));
    }

    private Pattern halved() {
        int half = size / 2;
        float[] smaller = new float[texels.length / 4];
        for (int i = 0; i < smaller.length; i++) {
            int from = 8 * (i / 4 / half * size + i / 4 % half) + i % 4;
            smaller[i] = (texels[from] + texels[from + 4] + texels[from + 4 * size] + texels[from + 4 * size + 4]) / 4;
        }
        return new Pattern(half, smaller);
    }

    private ByteBuffer bytes() {
        byte[] bytes = new byte[texels.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Math.round(255 * Math.max(0, Math.min(1, texels[i])));
        }
        return ByteBuffer.wrap(bytes);
    }
}
