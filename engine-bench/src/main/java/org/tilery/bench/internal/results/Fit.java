package org.tilery.bench.internal.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Universal Scalability Law: {@code speedUp(n) = n / (1 + serial (n - 1) + coherency n (n - 1))}. Amdahl's law is
 * the case with no coherency cost. Both are fitted by least squares to {@code n / speedUp - 1}, which is linear in them.
 */
public record Fit(double serial, double coherency) {
    public double speedUp(double threads) {
        return threads / (1 + (threads - 1) * (serial + coherency * threads));
    }

    /** Null unless there are rows for one thread and for two more counts that fit the cores. */
    public static @Nullable Fit amdahl(List<Row> rows) {
        Sums sums = Sums.of(rows);
        return sums.points < 2 ? null : new Fit(Math.max(0, sums.ay / sums.aa), 0);
    }

    /** Null unless there are rows for one thread and for three more counts that fit the cores. */
    public static @Nullable Fit universal(List<Row> rows) {
        Sums sums = Sums.of(rows);
        if (sums.points < 3) return null;
        double determinant = sums.aa * sums.bb - sums.ab * sums.ab;
        double serial = (sums.ay * sums.bb - sums.by * sums.ab) / determinant;
        double coherency = (sums.by * sums.aa - sums.ay * sums.ab) / determinant;
        // Neither cost can be negative; if one comes out so, the best fit lies on that boundary.
        if (coherency < 0) return amdahl(rows);
        return serial < 0 ? new Fit(0, Math.max(0, sums.by / sums.bb)) : new Fit(serial, coherency);
    }

    /** The normal equations' sums for {@code y = serial a + coherency b}. */
    private static final class Sums {
        int points;
        double aa;
        double ab;
        double bb;
        double ay;
        double by;

        static Sums of(List<Row> rows) {
            Sums sums = new Sums();
            if (rows.get(0).threads() != 1) return sums;
            for (Row row : rows.subList(1, rows.size())) {
                if (row.oversubscribed()) continue;
                double a = row.threads() - 1;
                double b = row.threads() * a;
                double y = row.threads() / row.speedUp() - 1;
                sums.points++;
                sums.aa += a * a;
                sums.ab += a * b;
                sums.bb += b * b;
                sums.ay += a * y;
                sums.by += b * y;
            }
            return sums;
        }
    }
}
