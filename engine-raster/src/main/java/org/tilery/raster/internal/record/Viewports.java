package org.tilery.raster.internal.record;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Limits;
import org.tilery.core.Rect;
import org.tilery.core.internal.Checks;
import org.tilery.raster.internal.command.Viewport;

/** A pass's viewports and scissors. Draws share one snapshot of them until one changes. */
public final class Viewports {
    /** In place of an index: every viewport. */
    private static final int ALL = -1;

    /** How far outside the framebuffer a viewport's corner may lie. */
    private static final int REACH = 2 * Limits.MAX_TEXTURE_SIZE;

    private final Rect target;
    private Viewport[] snapshot;

    Viewports(Rect target) {
        this.target = target;
        snapshot = new Viewport[] {new Viewport(target, target)};
    }

    /** Sets the area of all viewports. Programs often set it again for each draw, which allocates nothing. */
    public void viewport(int x, int y, int width, int height) {
        if (snapshot.length > 1 || !is(snapshot[0].area(), x, y, width, height)) {
            viewport(ALL, new Rect(x, y, width, height));
        }
    }

    /** The same for their scissors. */
    public void scissor(int x, int y, int width, int height) {
        if (snapshot.length > 1 || !is(snapshot[0].scissor(), x, y, width, height)) {
            scissor(ALL, new Rect(x, y, width, height));
        }
    }

    /** Sets the area of one viewport, or of all. */
    public void viewport(int index, Rect area) {
        Checks.range("a viewport's x", area.x(), -REACH, REACH);
        Checks.range("a viewport's y", area.y(), -REACH, REACH);
        Checks.range("a viewport's width", area.width(), 0, Limits.MAX_TEXTURE_SIZE);
        Checks.range("a viewport's height", area.height(), 0, Limits.MAX_TEXTURE_SIZE);
        set(index, area, null);
    }

    /** Sets the scissor of one viewport, or of all. */
    public void scissor(int index, Rect area) {
        Rect inside = area.intersect(target);
        set(index, null, inside.isEmpty() ? new Rect(0, 0, 0, 0) : inside);
    }

    Viewport[] snapshot() {
        return snapshot;
    }

    private void set(int index, @Nullable Rect area, @Nullable Rect scissor) {
        Viewport only = snapshot[0];
        if (snapshot.length == 1 && keeps(only.area(), area) && keeps(only.scissor(), scissor)) {
            return;
        }
        Viewport[] changed = new Viewport[index == ALL ? snapshot.length : Limits.MAX_VIEWPORTS];
        for (int i = 0; i < changed.length; i++) {
            Viewport old = snapshot[i % snapshot.length];
            changed[i] = index != ALL && index != i
                    ? old
                    : new Viewport(area != null ? area : old.area(), scissor != null ? scissor : old.scissor());
        }
        snapshot = changed;
    }

    /** Compares field by field, because a record's own {@code equals} is slow to link in a cold JVM. */
    private static boolean keeps(Rect old, @Nullable Rect given) {
        return given == null || is(old, given.x(), given.y(), given.width(), given.height());
    }

    private static boolean is(Rect area, int x, int y, int width, int height) {
        return area.x() == x && area.y() == y && area.width() == width && area.height() == height;
    }
}
