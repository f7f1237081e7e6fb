package org.tilery.raster.internal.bin;

import org.tilery.core.Rect;
import org.tilery.raster.internal.command.Viewport;

/** A rectangle of pixels, with its last column and row included. Mutable, so that workers allocate none. */
public final class PixelBox {
    public int left;
    public int bottom;
    public int right;
    public int top;

    public void set(int newLeft, int newBottom, int newRight, int newTop) {
        left = newLeft;
        bottom = newBottom;
        right = newRight;
        top = newTop;
    }

    /** Becomes the pixels that a draw may write through one of its viewports. */
    public void set(Viewport[] viewports, int index) {
        Viewport viewport = viewports[index < viewports.length ? index : 0];
        Rect area = viewport.area();
        Rect scissor = viewport.scissor();
        left = Math.max(area.x(), scissor.x());
        bottom = Math.max(area.y(), scissor.y());
        right = (int) Math.min((long) area.x() + area.width(), scissor.x() + scissor.width()) - 1;
        top = (int) Math.min((long) area.y() + area.height(), scissor.y() + scissor.height()) - 1;
        if (isEmpty()) {
            set(0, 0, -1, -1);
        }
    }

    public void intersect(int otherLeft, int otherBottom, int otherRight, int otherTop) {
        set(
                Math.max(left, otherLeft),
                Math.max(bottom, otherBottom),
                Math.min(right, otherRight),
                Math.min(top, otherTop));
    }

    public boolean isLike(PixelBox other) {
        return left == other.left && bottom == other.bottom && right == other.right && top == other.top;
    }

    public boolean isEmpty() {
        return left > right || bottom > top;
    }
}
