package org.tilery.scene;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Rect;
import org.tilery.scene.internal.render.ViewState;

/**
 * One way of looking at a scene, from frame to frame: a camera and settings, with the levels of detail and the
 * buffers that belong to them. Keep one for each window or viewport. Not thread-safe.
 */
public final class View {
    private final ViewState state = new ViewState();
    private Camera camera;
    private RenderSettings settings;
    private @Nullable Rect viewport;

    /** Creates a view with the default settings. */
    public View(Camera camera) {
        this(camera, RenderSettings.DEFAULT);
    }

    /** Creates a view. */
    public View(Camera camera, RenderSettings settings) {
        this.camera = camera;
        this.settings = settings;
    }

    /** Returns the camera. */
    public Camera camera() {
        return camera;
    }

    /** Sets the camera, and returns this view. */
    public View setCamera(Camera value) {
        camera = value;
        return this;
    }

    /** Returns the settings. */
    public RenderSettings settings() {
        return settings;
    }

    /** Sets the settings, and returns this view. */
    public View setSettings(RenderSettings value) {
        settings = value;
        return this;
    }

    /** Returns the part of a framebuffer that the view fills, or null for all of it. */
    public @Nullable Rect viewport() {
        return viewport;
    }

    /**
     * Sets the part of a framebuffer that {@link SceneRenderer#draw} fills, from its bottom left, and returns this view.
     * The rest is left alone, so several views can share a frame. The default, null, is all of it.
     */
    public View setViewport(@Nullable Rect value) {
        if (value != null && value.isEmpty()) {
            throw new IllegalArgumentException("the viewport has no pixels");
        }
        viewport = value;
        return this;
    }

    /** Returns what culling did in the last frame; all zeros before the first. */
    public SceneStatistics statistics() {
        return state.statistics();
    }

    ViewState state() {
        return state;
    }
}
