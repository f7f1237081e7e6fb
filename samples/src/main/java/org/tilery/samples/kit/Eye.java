package org.tilery.samples.kit;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.tilery.core.Framebuffer;
import org.tilery.raster.RenderPass;

/** A perspective camera with y up, as {@code surface.vert} and {@code surface.glsl} read it. */
public record Eye(Vector3fc position, Matrix4fc viewProjection) {
    /** Looks at a point on the y axis. At 0 and 0 degrees it stands on positive z; yaw moves it towards positive x. */
    public static Eye orbit(Framebuffer target, float yaw, float pitch, float distance, float height) {
        Vector3f position = new Vector3f(0, 0, distance)
                .rotateX((float) Math.toRadians(-pitch))
                .rotateY((float) Math.toRadians(yaw))
                .add(0, height, 0);
        return looking(target, position, new Vector3f(0, height, 0), 32);
    }

    /** Looks from one point at another, with a vertical field of view in degrees. */
    public static Eye looking(Framebuffer target, Vector3fc from, Vector3fc at, float fieldOfView) {
        float aspect = (float) target.width() / target.height();
        return new Eye(
                from,
                new Matrix4f()
                        .perspective((float) Math.toRadians(fieldOfView), aspect, 0.5f, 300)
                        .lookAt(from, at, new Vector3f(0, 1, 0)));
    }

    /** Sets the camera for the rest of a pass, in every program that wants it. */
    public void setOn(RenderPass pass) {
        pass.shared().uniform("uEye", position).uniform("uViewProjection", viewProjection);
    }
}
