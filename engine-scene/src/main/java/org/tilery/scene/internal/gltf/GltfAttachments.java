package org.tilery.scene.internal.gltf;

import org.tilery.scene.Camera;
import org.tilery.scene.Light;
import org.tilery.scene.ModelException;
import org.tilery.scene.Rgb;
import org.tilery.scene.internal.Checks;

/** Reads the cameras and lights that nodes carry. */
final class GltfAttachments {
    private GltfAttachments() {}

    /**
     * Reads a camera's lens. Its width follows the picture, so that nothing is stretched.
     *
     * @throws IllegalArgumentException if its numbers describe no camera
     */
    static Camera camera(Json camera) throws ModelException {
        if (camera.get("type").text("").equals("orthographic")) {
            Json lens = camera.get("orthographic");
            return Camera.orthographic(
                    2 * Math.abs(lens.get("ymag").number(0)),
                    lens.get("znear").number(0),
                    lens.get("zfar").number(0));
        }
        Json lens = camera.get("perspective");
        return Camera.perspective(
                Math.toDegrees(lens.get("yfov").number(0)),
                lens.get("znear").number(0),
                lens.get("zfar").number(Double.POSITIVE_INFINITY));
    }

    static Light light(Json json) throws ModelException {
        Rgb intensity = GltfMaterials.color(
                json.get("color").numbers(1, 1, 1), json.get("intensity").number(1));
        double outer = Checks.clamp(
                Math.toDegrees(json.get("spot").get("outerConeAngle").number(Math.PI / 4)), 0, 90);
        double inner = Checks.clamp(
                Math.toDegrees(json.get("spot").get("innerConeAngle").number(0)), 0, outer);
        Light light =
                switch (json.get("type").text("")) {
                    case "directional" -> Light.directional(intensity);
                    case "point" -> Light.point(intensity);
                    case "spot" -> Light.spot(intensity, inner, outer);
                    default -> throw json.get("type").error("must be directional, point or spot");
                };
        double range = json.get("range").number(0);
        return range > 0 ? light.withRange(range) : light;
    }
}
