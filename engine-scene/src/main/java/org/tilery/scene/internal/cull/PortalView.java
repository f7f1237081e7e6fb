package org.tilery.scene.internal.cull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bounds;
import org.tilery.scene.Cell;
import org.tilery.scene.Portal;
import org.tilery.scene.internal.index.Hierarchy;

/** The cells that a camera sees, each with the rectangle of the window through which it is seen. */
final class PortalView {
    /** How far a wall may reach into a cell, as a share of the cell's shortest side. */
    private static final double WALL_SHARE = 0.1;

    /** A cell, or with none the outdoors. */
    private static final class Region {
        final @Nullable Cell cell;
        final Footprint opening = new Footprint();

        Region(@Nullable Cell cell) {
            this.cell = cell;
        }
    }

    private final List<Cell> cells;
    private final Viewpoint viewpoint;
    private final Region outdoors = new Region(null);
    private final Map<Cell, Region> byCell = new HashMap<>();
    private final List<Region> reached = new ArrayList<>();
    private final Deque<Region> grown = new ArrayDeque<>();
    private final Footprint scratch = new Footprint();

    /** Floods through the portals. An opening only ever grows, to bounds that portals give, so the flood ends. */
    PortalView(List<Cell> cells, Viewpoint viewpoint) {
        this.cells = cells;
        this.viewpoint = viewpoint;
        // Rays start on the near plane, which may lie in several cells. It may also cut into a wall, whose far face is
        // then seen from behind and hides nothing. So a cell that is only a wall away counts too.
        Bounds start = nearPlaneBounds();
        double thickest = 0;
        for (Cell cell : cells) {
            Vector3d size = cell.bounds().size();
            double wall = WALL_SHARE * size.get(size.minComponent());
            if (overlapVolume(grow(start, wall), cell.bounds()) >= 0) {
                widen(cell, scratch.cover(viewpoint));
                thickest = Math.max(thickest, wall);
            }
        }
        if (!isIndoors(grow(start, thickest))) {
            widen(null, scratch.cover(viewpoint));
        }
        while (!grown.isEmpty()) {
            lookFrom(grown.remove());
        }
    }

    /** Returns whether anything in a node's box may be seen. */
    boolean admits(Hierarchy tree, int node) {
        scratch.project(viewpoint, tree, node);
        for (int i = 0; i < reached.size(); i++) {
            Region region = reached.get(i);
            if (region.cell != null && region.opening.overlaps(scratch) && tree.touches(node, region.cell.bounds())) {
                return true;
            }
        }
        return outdoors.opening.overlaps(scratch) && !isWithinOneCell(tree.bounds(node));
    }

    private void lookFrom(Region region) {
        for (Cell cell : region.cell != null ? List.of(region.cell) : cells) {
            for (Portal portal : cell.portals()) {
                Cell beyond = portal.beyond(cell);
                if (portal.isOpen() && (region.cell != null || beyond == null)) {
                    project(portal.corners()).intersect(region.opening);
                    widen(region.cell != null ? beyond : cell, scratch);
                }
            }
        }
    }

    private void widen(@Nullable Cell cell, Footprint opening) {
        if (opening.isEmpty()) {
            return;
        }
        Region region = cell == null ? outdoors : byCell.computeIfAbsent(cell, Region::new);
        if (region.opening.isEmpty()) {
            reached.add(region);
        }
        if (region.opening.enclose(opening)) {
            grown.add(region);
        }
    }

    /** Projects the part of a polygon that lies beyond the near plane. */
    private Footprint project(List<Vector3dc> corners) {
        scratch.clear();
        Vector4d from = viewpoint.viewProjection().transform(new Vector4d(corners.get(corners.size() - 1), 1));
        for (Vector3dc corner : corners) {
            Vector4d to = viewpoint.viewProjection().transform(new Vector4d(corner, 1));
            double fromHeight = from.z + from.w;
            double toHeight = to.z + to.w;
            if (fromHeight > 0 != toHeight > 0) {
                from.lerp(to, fromHeight / (fromHeight - toHeight));
                scratch.include(from.x, from.y, from.z, from.w);
            }
            if (toHeight > 0) {
                scratch.include(to.x, to.y, to.z, to.w);
            }
            from = to;
        }
        return scratch.finish(viewpoint);
    }

    /** Returns a box around the eye and the window on the near plane. */
    private Bounds nearPlaneBounds() {
        Matrix4d toView = new Matrix4d(viewpoint.projection()).invert();
        Matrix4d toWorld = new Matrix4d(viewpoint.view()).invertAffine();
        Vector3d min = new Vector3d(viewpoint.eye());
        Vector3d max = new Vector3d(viewpoint.eye());
        for (int corner = 0; corner < 4; corner++) {
            Vector3d point = toWorld.transformPosition(
                    toView.transformProject(new Vector3d((corner & 1) * 2 - 1, (corner & 2) - 1, -1)));
            min.min(point);
            max.max(point);
        }
        return Bounds.of(min.x, min.y, min.z, max.x, max.y, max.z);
    }

    private static Bounds grow(Bounds box, double pad) {
        Vector3dc min = box.min();
        Vector3dc max = box.max();
        return Bounds.of(min.x() - pad, min.y() - pad, min.z() - pad, max.x() + pad, max.y() + pad, max.z() + pad);
    }

    /** Returns whether the cells fill a box. Where cells overlap, the answer errs towards no. */
    private boolean isIndoors(Bounds box) {
        double filled = 0;
        for (Cell cell : cells) {
            filled += Math.max(overlapVolume(box, cell.bounds()), 0);
        }
        return isWithinOneCell(box) || Math.abs(filled / overlapVolume(box, box) - 1) < 1e-9;
    }

    /** A box that touches the cell's surface may be the outer face of its wall, so that does not count. */
    private boolean isWithinOneCell(Bounds box) {
        for (Cell cell : cells) {
            double gap = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3; axis++) {
                gap = Math.min(gap, box.min().get(axis) - cell.bounds().min().get(axis));
                gap = Math.min(gap, cell.bounds().max().get(axis) - box.max().get(axis));
            }
            if (gap > 0 && gap > 1e-6 * cell.bounds().radius()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the volume that two boxes share, or -1 if they do not touch. */
    private static double overlapVolume(Bounds a, Bounds b) {
        double volume = 1;
        for (int axis = 0; axis < 3; axis++) {
            double length = Math.min(a.max().get(axis), b.max().get(axis))
                    - Math.max(a.min().get(axis), b.min().get(axis));
            if (length < 0) {
                return -1;
            }
            volume *= length;
        }
        return volume;
    }
}
