package org.tilery.scene.internal.render;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.core.Wrap;
import org.tilery.raster.RenderPass;
import org.tilery.raster.SharedInputs;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.internal.cull.Culler;
import org.tilery.scene.internal.cull.Levels;
import org.tilery.scene.internal.cull.Sieve;
import org.tilery.scene.internal.cull.Viewpoint;
import org.tilery.scene.internal.index.SceneIndex;

/**
 * Cascaded shadow maps. The view is cut into slices that grow with distance, and each gets a map around its bounding
 * sphere. A map moves only by whole texels, so shadows do not shimmer as the camera moves.
 */
final class ShadowMaps {
    /** How far the cuts lie from even spacing (0) towards a geometric one (1). */
    private static final double GEOMETRIC_SHARE = 0.9;

    /** The texels around a slice that the filter and the snapping may need. */
    private static final int BORDER = 4;

    private final Culler culler;
    private final DrawList casters;
    private final float[] viewToLight = new float[16];
    private float[] cascades = new float[0];
    private @Nullable Texture maps;

    ShadowMaps(Levels levels) {
        culler = new Culler(levels);
        casters = new DrawList(false, levels);
    }

    /** Draws the maps for a light that shines along a direction in the world. */
    void draw(Resources resources, SceneIndex index, Painter main, RenderSettings settings, Vector3dc direction) {
        int side = settings.shadowMapSize();
        int count = settings.shadowCascades();
        Texture texture = maps != null && maps.width() == side && maps.layers() == count
                ? maps
                : Texture.builder(side, side)
                        .array(count)
                        .format(Format.DEPTH32F)
                        .build();
        maps = texture;
        cascades = new float[4 * count];
        Viewpoint viewpoint = main.viewpoint();
        Bounds scene = index.bounds();
        Vector3d center = scene.center();
        double depthRange = 2.02 * Math.max(scene.radius(), Float.MIN_NORMAL);
        Camera light = Camera.orthographic(1, -depthRange / 2, depthRange / 2)
                .lookAt(new Vector3d(), direction)
                .transform(new Matrix4d().translation(center));
        Matrix4d toLight = light.viewMatrix().mul(new Matrix4d(viewpoint.view()).invertAffine());
        // Shaders count x and y from the camera, where they are small and precise.
        Vector3d eye = toLight.getTranslation(new Vector3d());
        double scale = main.scale();
        new Matrix4d()
                .translation(0, 0, 0.5)
                .scale(scale, scale, -1 / depthRange)
                .translate(-eye.x, -eye.y, 0)
                .mul(toLight)
                .scale(1 / scale)
                .get(viewToLight);

        double[] cuts = cuts(viewpoint, scene, settings);
        for (int i = 0; i < count; i++) {
            Vector3d middle = new Vector3d();
            double radius = sliceSphere(viewpoint, cuts[i], cuts[i + 1], middle);
            toLight.transformPosition(middle);
            if (radius > depthRange / 2) {
                radius = depthRange / 2;
                middle.zero();
            }
            double texel = 2 * radius / (side - 2 * BORDER);
            double left = (Math.rint(middle.x / texel) - side / 2.0) * texel;
            double bottom = (Math.rint(middle.y / texel) - side / 2.0) * texel;
            double width = side * texel;
            cascades[4 * i] = (float) ((eye.x - left) / width);
            cascades[4 * i + 1] = (float) ((eye.y - bottom) / width);
            cascades[4 * i + 2] = (float) (1 / (width * scale));
            cascades[4 * i + 3] = (float) (cuts[i + 1] * scale);
            Camera camera = Camera.orthographic(left, left + width, bottom, bottom + width, light.near(), light.far())
                    .transform(light.viewMatrix().invertAffine());
            Viewpoint from = new Viewpoint(camera, Viewpoint.Window.whole(side, side), 2);
            casters.fill(
                    index,
                    culler.cull(new Sieve(index, from, settings.visibility()).measuringFrom(viewpoint.eye()), null),
                    from);
            drawCasters(
                    resources,
                    index,
                    from,
                    Framebuffer.builder(side, side)
                            .noColor()
                            .depth(texture.view(0, i))
                            .build());
        }
    }

    /** Gives a pass the maps that were drawn last. */
    void share(SharedInputs inputs) {
        if (maps != null) {
            inputs.texture(
                            "uShadowMap",
                            maps,
                            Sampler.builder()
                                    .compare(Compare.LEQUAL)
                                    .wrap(Wrap.CLAMP_TO_EDGE)
                                    .build())
                    .uniform("uViewToLight", viewToLight)
                    .uniform("uCascade", cascades)
                    .uniform("uShadowTexel", 1f / maps.width());
        }
    }

    private void drawCasters(Resources resources, SceneIndex index, Viewpoint from, Framebuffer map) {
        Painter painter = new Painter(resources, from, 1);
        try (RenderPass pass = resources.context().beginPass(map, Clear.NONE.depth(1))) {
            casters.forEach(index, (owner, batch) -> painter.draw(pass, Mode.SHADOW, owner, batch));
        }
    }

    /** Returns the view depths at which the slices begin and end. */
    private static double[] cuts(Viewpoint viewpoint, Bounds scene, RenderSettings settings) {
        Camera camera = viewpoint.camera();
        double depth = scene.center().sub(camera.position()).dot(camera.forward());
        // Shadows fade over the last tenth, so unless a distance is set, that lies beyond everything.
        double far = 1.12 * Math.min(camera.far(), depth + scene.radius());
        far = settings.shadowDistance() > 0 ? Math.min(far, settings.shadowDistance()) : far;
        double near = Math.max(camera.near(), depth - scene.radius());
        far = Math.max(far, near + 0.01 * Math.abs(near) + Float.MIN_NORMAL);
        double share = camera.isPerspective() ? GEOMETRIC_SHARE : 0;
        double start = Math.max(near, far / 200);
        double[] cuts = new double[settings.shadowCascades() + 1];
        cuts[0] = near;
        for (int i = 1; i < cuts.length; i++) {
            double t = i / (cuts.length - 1.0);
            cuts[i] = (1 - share) * (near + t * (far - near))
                    + (share > 0 ? share * start * Math.pow(far / start, t) : 0);
        }
        return cuts;
    }

    /** Finds a sphere around a slice of the whole picture's view, in view space, and returns its radius. */
    private static double sliceSphere(Viewpoint viewpoint, double near, double far, Vector3d middle) {
        Matrix4d unproject = new Matrix4d(viewpoint.wholeProjection()).invert();
        Vector3d[] corners = new Vector3d[8];
        for (int i = 0; i < corners.length; i++) {
            Vector3d corner = unproject.transformProject(new Vector3d((i & 1) * 2 - 1, (i & 2) - 1, -1));
            double z = i < 4 ? -near : -far;
            corners[i] =
                    viewpoint.camera().isPerspective() ? corner.mul(z / corner.z) : corner.set(corner.x, corner.y, z);
            middle.fma(1.0 / corners.length, corners[i]);
        }
        double radius = 0;
        for (Vector3d corner : corners) {
            radius = Math.max(radius, corner.distance(middle));
        }
        // Rounded up to a quarter of an octave, so that it stays the same while the camera moves a little.
        return Math.pow(2, Math.ceil(4 * Math.log(radius) / Math.log(2)) / 4);
    }
}
