package org.tilery.scene.internal.render;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Clear;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.raster.RenderPass;
import org.tilery.scene.Antialiasing;
import org.tilery.scene.Camera;
import org.tilery.scene.Geometry;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Style;
import org.tilery.scene.Transparency;
import org.tilery.scene.Visibility;
import org.tilery.scene.Visibility.Occlusion;
import org.tilery.scene.internal.cull.Occluders;
import org.tilery.scene.internal.cull.Sieve;
import org.tilery.scene.internal.cull.Viewpoint;
import org.tilery.scene.internal.index.Batch;
import org.tilery.scene.internal.index.Placed;
import org.tilery.scene.internal.index.SceneIndex;
import org.tilery.scene.internal.mesh.IntList;
import org.tilery.scene.internal.render.ScreenPasses.Merge;

/** One view of a scene, once: cull, sort, draw the shadows, then the surfaces, then filter the edges. */
public final class Frame {
    /** Fewer objects than this cost less to draw than to cull by occlusion. */
    private static final int FEW_OBJECTS = 8;

    /** Where little seems hidden, only a draw of this many triangles is worth the device's own test. */
    private static final int HEAVY_DRAW = 2048;

    private final Resources resources;
    private final World world;
    private final SceneIndex index;
    private final ViewState state;
    private final RenderSettings settings;
    private final Viewpoint viewpoint;
    private final Painter painter;
    private final Lighting lighting;

    /** Prepares a frame of a window on a camera's picture. */
    public Frame(
            Resources resources,
            World world,
            ViewState state,
            Camera camera,
            RenderSettings settings,
            Viewpoint.Window window) {
        this.resources = resources;
        this.world = world;
        this.index = world.index();
        this.state = state;
        this.settings = settings;
        viewpoint = new Viewpoint(camera, window, settings.pointSize() / 2.0 + 1);
        painter = new Painter(resources, viewpoint, settings.pointSize());
        lighting = new Lighting(world, painter, settings);
        painter.setLighting(lighting.definitions());
    }

    /** Draws the frame into an area of a framebuffer, which has the window's size. */
    public void drawInto(Framebuffer target, Rect area) {
        cullAndSort(target.samples());
        boolean whole =
                area.x() == 0 && area.y() == 0 && area.width() == target.width() && area.height() == target.height();
        boolean direct = whole && settings.antialiasing() == Antialiasing.NONE;
        Framebuffer canvas =
                direct ? target : state.offscreen.colorAndDepth(area.width(), area.height(), target.samples());
        if (settings.style() == Style.SHADED) {
            drawShaded(canvas);
        } else {
            drawPlain(canvas);
        }
        if (!direct) {
            state.filter.apply(resources, settings.antialiasing(), canvas, target, area);
        }
    }

    private void cullAndSort(int samples) {
        Visibility visibility = settings.visibility();
        state.levels.update(index, viewpoint, visibility.levelsOfDetail());
        Sieve sieve = new Sieve(index, viewpoint, visibility);
        // Walls hide nothing in a wireframe.
        boolean solid = settings.style() != Style.WIREFRAME;
        Occluders occluders = solid ? occluders(samples) : null;
        IntList visible = state.culler.cull(solid ? sieve.within(world.cells(), world.baked()) : sieve, occluders);
        if (occluders != null) {
            state.backOff.record(state.culler, viewpoint);
        }
        if (visibility.occlusion() == Occlusion.HZB) {
            painter.boundFrom(occluders != null && state.culler.savedWork() > 0 ? 0 : HEAVY_DRAW);
        }
        state.stats = sieve.tally();
        state.opaque.fill(index, visible, viewpoint);
        state.transparent.fill(index, visible, viewpoint);
    }

    private @Nullable Occluders occluders(int samples) {
        Occlusion method = settings.visibility().occlusion();
        // Peeled layers are tested against depths at the pixels' centres, which four samples say nothing about.
        boolean comparable = samples == 1 || settings.transparency() == Transparency.SORTED;
        if (method == Occlusion.NONE || !comparable || index.pieceCount() < FEW_OBJECTS || !state.backOff.shouldTry()) {
            return null;
        }
        return method == Occlusion.HZB
                ? state.occluders.byPyramid(resources, index, painter, samples, owner -> true)
                : state.occluders.byQueries(resources, index, painter, samples);
    }

    private void drawShaded(Framebuffer canvas) {
        Vector3d sun = lighting.shadowDirection();
        if (sun != null) {
            state.shadows.draw(resources, index, painter, settings, sun);
        }
        Framebuffer peeled =
                settings.transparency() == Transparency.PEELED && !state.transparent.isEmpty() ? peel() : null;
        try (RenderPass pass = resources.context().beginPass(canvas, clear(settings.background()))) {
            shareLighting(pass);
            drawOpaque(pass);
            if (settings.showEnvironment()) {
                pass.shared()
                        .uniform(
                                "uUnproject",
                                new Matrix4d(viewpoint.projection()).invert().get(new float[16]));
                resources.screen().draw(pass, "sky.frag", lighting.definitions(), Merge.BEHIND);
            }
            state.transparent.forEach(index, (owner, batch) -> {
                if (peeled == null || !isBuiltIn(batch)) {
                    drawBlended(pass, owner, batch);
                }
            });
            if (peeled != null) {
                resources.screen().filter(pass, "copy.frag", Merge.OVER, peeled);
            }
        }
    }

    private void shareLighting(RenderPass pass) {
        lighting.share(pass.shared(), resources);
        if (lighting.shadowDirection() != null) {
            state.shadows.share(pass.shared());
        }
    }

    private void drawOpaque(RenderPass pass) {
        if (settings.preZ()) {
            drawBuiltIn(pass, state.opaque, Mode.DEPTH);
        }
        state.opaque.forEach(
                index,
                (owner, batch) -> painter.draw(
                        pass, settings.preZ() && isBuiltIn(batch) ? Mode.AFTER_PRE_Z : Mode.OPAQUE, owner, batch));
    }

    private void drawBlended(RenderPass pass, Placed owner, Batch batch) {
        if (batch.part().material().doubleSided() && batch.part().geometry().kind() == Geometry.Kind.TRIANGLES) {
            painter.draw(pass, Mode.BLENDED_BACKS, owner, batch);
        }
        painter.draw(pass, Mode.BLENDED_FRONTS, owner, batch);
    }

    private Framebuffer peel() {
        return state.peeler.peel(
                resources,
                viewpoint.width(),
                viewpoint.height(),
                settings.peelLayers(),
                pass -> {
                    shareLighting(pass);
                    state.opaque.forEach(
                            index,
                            (owner, batch) ->
                                    painter.draw(pass, isBuiltIn(batch) ? Mode.DEPTH : Mode.OPAQUE, owner, batch));
                },
                pass -> {
                    shareLighting(pass);
                    drawBuiltIn(pass, state.transparent, Mode.PEEL);
                });
    }

    private void drawBuiltIn(RenderPass pass, DrawList list, Mode mode) {
        list.forEach(index, (owner, batch) -> {
            if (isBuiltIn(batch)) {
                painter.draw(pass, mode, owner, batch);
            }
        });
    }

    /** A user's program may move vertices or discard, so no other program can stand in for it. */
    private static boolean isBuiltIn(Batch batch) {
        return batch.part().material().program() == null;
    }

    private void drawPlain(Framebuffer canvas) {
        Mode mode = settings.style() == Style.WIREFRAME ? Mode.WIRE : Mode.DEPTH_PICTURE;
        Camera camera = viewpoint.camera();
        double far = Double.isFinite(camera.far())
                ? camera.far()
                : index.bounds().center().distance(camera.position())
                        + index.bounds().radius();
        double range = far - camera.near();
        float grey = wireGrey(settings.background());
        try (RenderPass pass = resources.context().beginPass(canvas, clear(settings.background()))) {
            pass.shared()
                    .uniform("uWireColor", grey, grey, grey, 1)
                    .uniform("uDepthGrey", (float) (far / range), (float) (1 / (range * painter.scale())));
            state.opaque.forEach(index, (owner, batch) -> painter.draw(pass, mode, owner, batch));
            state.transparent.forEach(index, (owner, batch) -> painter.draw(pass, mode, owner, batch));
        }
    }

    /** Dark on a light background, light on a dark one, and between the two where the background is unknown. */
    private static float wireGrey(int background) {
        int luma = (3 * (background >> 16 & 255) + 6 * (background >> 8 & 255) + (background & 255)) / 10;
        return background >>> 24 < 128 ? 0.5f : luma > 128 ? 0.1f : 0.9f;
    }

    private static Clear clear(int argb) {
        float alpha = (argb >>> 24) / 255f;
        float scale = alpha / 255;
        return Clear.color((argb >> 16 & 255) * scale, (argb >> 8 & 255) * scale, (argb & 255) * scale, alpha)
                .depth(1);
    }
}
