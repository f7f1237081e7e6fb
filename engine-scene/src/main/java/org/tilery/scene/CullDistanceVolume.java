package org.tilery.scene;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tilery.scene.internal.Checks;

/**
 * A region in which objects vanish at a distance that depends on their size.
 *
 * <p>It applies to each node whose centre it holds. The node's size is the diameter of its bounding sphere, and it
 * takes the table's row with the nearest size. Where several volumes, or the node's own draw distance, give a
 * distance, the shortest counts. Immutable.
 */
public final class CullDistanceVolume {
    private final Bounds region;
    private final NavigableMap<Double, Double> rows;

    private CullDistanceVolume(Bounds region, NavigableMap<Double, Double> rows) {
        this.region = region;
        this.rows = rows;
    }

    /** Returns a volume with an empty table, in which nothing vanishes. */
    public static CullDistanceVolume of(Bounds region) {
        return new CullDistanceVolume(region, new TreeMap<>());
    }

    /** Returns a copy in which objects of about a size vanish at a distance; 0 for never. Both are in scene units. */
    public CullDistanceVolume with(double size, double distance) {
        NavigableMap<Double, Double> more = new TreeMap<>(rows);
        more.put(Checks.nonNegative("size", size), Checks.nonNegative("distance", distance));
        return new CullDistanceVolume(region, more);
    }

    /** Returns the region, in the world. */
    public Bounds region() {
        return region;
    }

    /** Returns the distance at which an object of a size vanishes; 0 for never. */
    public double distanceFor(double size) {
        Map.Entry<Double, Double> below = rows.floorEntry(size);
        Map.Entry<Double, Double> above = rows.ceilingEntry(size);
        if (below != null && (above == null || size - below.getKey() < above.getKey() - size)) {
            return below.getValue();
        }
        return above == null ? 0 : above.getValue();
    }
}
