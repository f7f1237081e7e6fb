package org.tilery.samples.kit;

import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.raster.RenderPass;

/** Divides a framebuffer, for samples that show several things. Every part has at least one pixel. */
public final class Panels {
    private Panels() {}

    /** Returns one cell of a grid, counted in reading order. */
    public static Rect cell(Framebuffer target, int columns, int rows, int index) {
        int column = index % columns;
        int row = rows - 1 - index / columns;
        return part(
                target, (double) column / columns, (double) row / rows, (column + 1.0) / columns, (row + 1.0) / rows);
    }

    /** Returns the part between edges that are shares of the whole, from the bottom left. */
    public static Rect part(Framebuffer target, double left, double bottom, double right, double top) {
        int x = (int) (left * target.width());
        int y = (int) (bottom * target.height());
        return new Rect(
                x, y, Math.max((int) (right * target.width()) - x, 1), Math.max((int) (top * target.height()) - y, 1));
    }

    /** Returns a small picture's place at the top right, with the framebuffer's shape. */
    public static Rect inset(Framebuffer target) {
        return part(target, 0.7, 0.688, 0.985, 0.973);
    }

    /** Makes later draws of a pass fill a panel. */
    public static void select(RenderPass pass, Rect panel) {
        pass.viewport(panel.x(), panel.y(), panel.width(), panel.height());
    }
}
