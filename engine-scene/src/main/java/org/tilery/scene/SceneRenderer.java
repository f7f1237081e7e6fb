package org.tilery.scene;

import org.tilery.core.Framebuffer;
import org.tilery.core.Limits;
import org.tilery.core.Rect;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.Readback;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.cull.Viewpoint.Window;
import org.tilery.scene.internal.render.Baker;
import org.tilery.scene.internal.render.Frame;
import org.tilery.scene.internal.render.Resources;
import org.tilery.scene.internal.render.Target;
import org.tilery.scene.internal.render.World;

/**
 * Draws scenes on a device. It keeps the meshes and textures of what it has drawn for as long as their geometries and
 * bitmaps are in use. A renderer is for one thread at a time; any number can share a device.
 *
 * <pre>{@code
 * try (Device device = Device.create()) {
 *     Bitmap picture = new SceneRenderer(device).render(scene, new View(camera), 1280, 720);
 * }
 * }</pre>
 */
public final class SceneRenderer {
    /** The pixels around a region that are drawn too, so that filters and wide points meet no border. */
    private static final int APRON = 32;

    /** A larger picture is drawn in bands, because samples and depths take ten times the memory of its pixels. */
    private static final int PIXELS_AT_ONCE = 10_000_000;

    private final Context context;
    private final Resources resources;
    private final Target picture = new Target();

    /** Creates a renderer with a context of its own. */
    public SceneRenderer(Device device) {
        this(device.newContext());
    }

    /** Creates a renderer that draws on a given context, in order with your own commands. */
    public SceneRenderer(Context context) {
        this.context = context;
        resources = new Resources(context);
    }

    /** Returns the context, for its statistics or a swap chain. */
    public Context context() {
        return context;
    }

    /**
     * Draws a view into a framebuffer that has depth and an {@code RGBA8} colour, as premultiplied sRGB. It returns
     * before the workers have finished.
     */
    public void draw(Scene scene, View view, Framebuffer target) {
        if (!target.hasDepth() || target.colorCount() == 0) {
            throw new IllegalArgumentException("a scene needs a framebuffer with colour and depth");
        }
        Rect area = view.viewport() != null ? view.viewport() : new Rect(0, 0, target.width(), target.height());
        frame(scene, view, Window.whole(area.width(), area.height())).drawInto(target, area);
    }

    /** Returns a picture of a view. Each side is from 1 to {@link Limits#MAX_TEXTURE_SIZE} pixels. */
    public Bitmap render(Scene scene, View view, int width, int height) {
        Checks.range("the width", width, 1, Limits.MAX_TEXTURE_SIZE);
        Checks.range("the height", height, 1, Limits.MAX_TEXTURE_SIZE);
        if ((long) width * height <= PIXELS_AT_ONCE) {
            return render(scene, view, width, height, 0, 0, width, height);
        }
        int[] argb = new int[width * height];
        int rows = PIXELS_AT_ONCE / width;
        for (int top = 0; top < height; top += rows) {
            int[] band = render(scene, view, width, height, 0, top, width, Math.min(rows, height - top))
                    .argb();
            System.arraycopy(band, 0, argb, top * width, band.length);
        }
        return Bitmap.of(width, height, argb);
    }

    /**
     * Returns a region of a picture of {@code width} by {@code height} pixels, which may be far larger than a
     * framebuffer. Regions join with no seam. {@code left} and {@code top} count from the picture's top left; the
     * region's sides may be up to 16,000 pixels.
     */
    public Bitmap render(
            Scene scene, View view, int width, int height, int left, int top, int regionWidth, int regionHeight) {
        Checks.range("the region's width", regionWidth, 1, width);
        Checks.range("the region's height", regionHeight, 1, height);
        Checks.range("the region's left", left, 0, width - regionWidth);
        Checks.range("the region's top", top, 0, height - regionHeight);
        int bottom = height - top - regionHeight;
        // Derivatives are taken within quads of pixels, so the window starts at an even place in the whole picture.
        int x = Math.max(left - APRON, 0) & -2;
        int y = Math.max(bottom - APRON, 0) & -2;
        Window window = new Window(
                width,
                height,
                x,
                y,
                Math.min(left + regionWidth + APRON, width) - x,
                Math.min(bottom + regionHeight + APRON, height) - y);
        Framebuffer target = picture.colorAndDepth(
                window.width(), window.height(), view.settings().samples());
        frame(scene, view, window).drawInto(target, new Rect(0, 0, window.width(), window.height()));
        int[] argb = context.read(
                Readback.argb(target.color(0)).within(new Rect(left - x, bottom - y, regionWidth, regionHeight)));
        if (view.settings().background() >>> 24 != 255) {
            unpremultiply(argb);
        }
        return Bitmap.of(regionWidth, regionHeight, argb);
    }

    /**
     * Finds which objects of the scene's static nodes can be seen from each cell of a volume, by looking in all
     * directions from each cell's corners and centre. A gap that none of those points sees through is missed, so make
     * the cells about as small as the doorways.
     *
     * @param cellSize the longest side of a cell, in scene units. There may be 1,048,576 cells.
     */
    public BakedVisibility bake(Scene scene, Bounds volume, double cellSize) {
        return new BakedVisibility(new Baker(resources, scene.index()).bake(volume, cellSize));
    }

    private Frame frame(Scene scene, View view, Window window) {
        BakedVisibility baked = scene.bakedVisibility();
        World world = new World(
                scene.index(), scene.environment().surroundings(), scene.cells(), baked == null ? null : baked.sets());
        return new Frame(resources, world, view.state(), view.camera(), view.settings(), window);
    }

    private static void unpremultiply(int[] argb) {
        for (int i = 0; i < argb.length; i++) {
            int alpha = argb[i] >>> 24;
            if (alpha > 0 && alpha < 255) {
                int straight = alpha << 24;
                for (int shift = 0; shift < 24; shift += 8) {
                    straight |= Math.min(((argb[i] >> shift & 255) * 255 + alpha / 2) / alpha, 255) << shift;
                }
                argb[i] = straight;
            }
        }
    }
}
