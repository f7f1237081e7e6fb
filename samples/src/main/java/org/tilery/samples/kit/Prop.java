package org.tilery.samples.kit;

import org.joml.Matrix4f;
import org.tilery.core.Mesh;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.scene.Rgb;
import org.tilery.scene.Shapes;

/**
 * A mesh with a place and a colour.
 *
 * @param rgb the colour as sRGB 0xRRGGBB
 * @param model a rotation, translation and scale, which may be changed between draws
 * @param checks how much darker every other square of a chessboard pattern is, from 0 to 1
 */
public record Prop(Mesh mesh, int rgb, Matrix4f model, float checks) {
    public static Prop at(Mesh mesh, int rgb, double x, double y, double z) {
        return new Prop(mesh, rgb, new Matrix4f().translation((float) x, (float) y, (float) z), 0);
    }

    /** Returns a chequered floor at y = 0, whose edges lie where {@code surface.glsl} has faded it out. */
    public static Prop floor(int rgb, float checks) {
        return new Prop(Meshes.of(Shapes.plane(30, 30)), rgb, new Matrix4f(), checks);
    }

    public void draw(RenderPass pass, Pipeline pipeline) {
        Rgb color = Rgb.srgb(rgb);
        pass.shared()
                .uniform("uModel", model)
                .uniform("uColor", color.red(), color.green(), color.blue())
                .uniform("uChecks", checks);
        pass.draw(pipeline, mesh);
    }
}
