package org.tilery.scene.internal.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3i;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;
import org.tilery.scene.Visibility;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.cull.Culler;
import org.tilery.scene.internal.cull.Levels;
import org.tilery.scene.internal.cull.Occluders;
import org.tilery.scene.internal.cull.Sieve;
import org.tilery.scene.internal.cull.Viewpoint;
import org.tilery.scene.internal.cull.VisibleSets;
import org.tilery.scene.internal.index.Placed;
import org.tilery.scene.internal.index.SceneIndex;
import org.tilery.scene.internal.mesh.IntList;

/**
 * Bakes visibility by running occlusion culling towards the six faces of a cube, from each corner and centre of a
 * grid. Culling errs towards visible, so an object smaller than a pixel is not lost, as it would be in a picture of ids.
 */
public final class Baker {
    private static final int FACE_PIXELS = 512;

    /** Widens every object by this many pixels, for the places between the sampled ones. */
    private static final double MARGIN = 2;

    private static final Visibility EVERYTHING_IN_VIEW =
            Visibility.builder().distances(false).build();

    private final Resources resources;
    private final SceneIndex index;
    private final Levels finest = new Levels();
    private final Culler culler = new Culler(finest);
    private final OccluderDepths depths = new OccluderDepths(finest);

    /** Prepares to bake a scene. */
    public Baker(Resources resources, SceneIndex index) {
        this.resources = resources;
        this.index = index;
    }

    /** Bakes a volume. */
    public VisibleSets bake(Bounds volume, double cellSize) {
        Vector3i grid = grid(volume, Checks.positive("the cell size", cellSize));
        Vector3d step = volume.size().div(grid.x, grid.y, grid.z);
        double near = step.length() / 200;
        List<BitSet> sets = new ArrayList<>();
        for (int cell = 0; cell < grid.x * grid.y * grid.z; cell++) {
            Vector3d center = new Vector3d(coordinates(cell, grid.x, grid.y))
                    .add(0.5, 0.5, 0.5)
                    .mul(step)
                    .add(volume.min());
            sets.add(seenFrom(center, near, step.length()));
        }
        for (int corner = 0; corner < (grid.x + 1) * (grid.y + 1) * (grid.z + 1); corner++) {
            Vector3i at = coordinates(corner, grid.x + 1, grid.y + 1);
            BitSet seen = seenFrom(new Vector3d(at).mul(step).add(volume.min()), near, 0);
            for (int z = Math.max(at.z - 1, 0); z <= Math.min(at.z, grid.z - 1); z++) {
                for (int y = Math.max(at.y - 1, 0); y <= Math.min(at.y, grid.y - 1); y++) {
                    for (int x = Math.max(at.x - 1, 0); x <= Math.min(at.x, grid.x - 1); x++) {
                        sets.get((z * grid.y + y) * grid.x + x).or(seen);
                    }
                }
            }
        }
        return new VisibleSets(volume, grid, index.staticCount(), index.staticFingerprint(), sets);
    }

    private Vector3i grid(Bounds volume, double cellSize) {
        if (!(volume.radius() > 0 && Double.isFinite(volume.radius()))) {
            throw new IllegalArgumentException("the volume to bake must have a finite size above 0");
        }
        Vector3d counts = volume.size().div(cellSize).ceil().max(new Vector3d(1));
        double cells = counts.x * counts.y * counts.z;
        if (cells > VisibleSets.MAX_CELLS || cells * index.staticCount() > VisibleSets.MAX_BITS) {
            throw new IllegalArgumentException((long) cells + " cells of " + index.staticCount()
                    + " static objects are too many; use larger cells");
        }
        return new Vector3i((int) counts.x, (int) counts.y, (int) counts.z);
    }

    private static Vector3i coordinates(int number, int width, int height) {
        return new Vector3i(number % width, number / width % height, number / width / height);
    }

    /** Returns the static pieces that may be seen from a point, with all those within a distance of it. */
    private BitSet seenFrom(Vector3d point, double near, double always) {
        BitSet seen = new BitSet();
        for (int face = 0; face < 6; face++) {
            Vector3d direction = new Vector3d().setComponent(face / 2, face % 2 == 0 ? 1 : -1);
            Camera camera =
                    Camera.perspective(90, near, Double.POSITIVE_INFINITY).lookAt(point, direction.add(point));
            Viewpoint viewpoint = new Viewpoint(camera, Viewpoint.Window.whole(FACE_PIXELS, FACE_PIXELS), MARGIN);
            Occluders occluders =
                    depths.byPyramid(resources, index, new Painter(resources, viewpoint, 1), 1, Baker::isAlwaysThere);
            IntList visible = culler.cull(new Sieve(index, viewpoint, EVERYTHING_IN_VIEW), occluders);
            for (int i = 0; i < visible.size(); i++) {
                mark(seen, visible.get(i));
            }
        }
        for (int piece = 0; always > 0 && piece < index.pieceCount(); piece++) {
            if (index.hierarchy().distance(index.hierarchy().leafOf(piece), point) <= always) {
                mark(seen, piece);
            }
        }
        return seen;
    }

    private void mark(BitSet seen, int piece) {
        int number = index.piece(piece).staticNumber();
        if (number >= 0) {
            seen.set(number);
        }
    }

    private static boolean isAlwaysThere(Placed owner) {
        return owner.isStatic() && owner.vanishesAt() == Double.POSITIVE_INFINITY;
    }
}
