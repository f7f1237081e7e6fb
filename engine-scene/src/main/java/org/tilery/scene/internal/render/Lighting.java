package org.tilery.scene.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.SharedInputs;
import org.tilery.scene.Light;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Rgb;
import org.tilery.scene.internal.image.Panorama;
import org.tilery.scene.internal.index.Placed;

/** One frame's lights and environment, as the definitions and uniforms of lights.glsl and environment.glsl. */
final class Lighting {
    /** Of more lights than this, those nearest to the camera shine. */
    private static final int MAX_LIGHTS = 32;

    private final Painter painter;
    private final Surroundings surroundings;
    private final RenderSettings settings;
    private final List<Placed> lights;
    private final @Nullable Vector3d shadowDirection;

    Lighting(World world, Painter painter, RenderSettings settings) {
        this.painter = painter;
        this.surroundings = world.surroundings();
        this.settings = settings;
        List<Placed> all = new ArrayList<>(world.index().lights());
        if (all.size() > 1) {
            all.sort(Comparator.comparingDouble(this::priority));
        }
        lights = all.subList(0, Math.min(all.size(), MAX_LIGHTS));
        boolean shadows = !lights.isEmpty() && light(lights.get(0)).castsShadows() && settings.shadowCascades() > 0;
        shadowDirection = shadows ? direction(lights.get(0)) : null;
    }

    /** Returns the direction in the world along which the light with shadows shines, or null. */
    @Nullable
    Vector3d shadowDirection() {
        return shadowDirection;
    }

    String definitions() {
        int directional = 0;
        for (Placed placed : lights) {
            directional += light(placed).kind() == Light.Kind.DIRECTIONAL ? 1 : 0;
        }
        return "#define " + surroundings.kind()
                + "\n#define TONE_" + settings.toneMapping()
                + "\n#define LIGHTS " + lights.size()
                + "\n#define DIRECTIONAL_LIGHTS " + directional
                + "\n#define CASCADES " + (shadowDirection != null ? settings.shadowCascades() : 0)
                + (painter.viewpoint().camera().isPerspective() ? "\n" : "\n#define ORTHOGRAPHIC\n");
    }

    void share(SharedInputs inputs, Resources resources) {
        inputs.uniform("uExposure", (float) settings.exposure());
        shareEnvironment(inputs, resources);
        if (lights.isEmpty()) {
            return;
        }
        float[] places = new float[3 * lights.size()];
        float[] colors = new float[4 * lights.size()];
        float[] cones = new float[4 * lights.size()];
        for (int i = 0; i < lights.size(); i++) {
            Light light = light(lights.get(i));
            Vector3d backwards =
                    painter.view().transformDirection(direction(lights.get(i))).normalize(-1);
            boolean directional = light.kind() == Light.Kind.DIRECTIONAL;
            double unit = directional ? 1 : painter.scale();
            put(
                    places,
                    3 * i,
                    directional
                            ? backwards
                            : painter.view()
                                    .transformPosition(lights.get(i).world().getTranslation(new Vector3d())));
            put(colors, 4 * i, vector(light.intensity()).mul(unit * unit / Math.PI));
            colors[4 * i + 3] = (float) (1 / Math.pow(light.range() * unit, 2));
            double outer = Math.cos(Math.toRadians(light.outerAngle()));
            double steepness = 1 / Math.max(Math.cos(Math.toRadians(light.innerAngle())) - outer, 0.001);
            boolean spot = light.kind() == Light.Kind.SPOT;
            put(cones, 4 * i, backwards.mul(spot ? steepness : 0));
            cones[4 * i + 3] = spot ? (float) (-outer * steepness) : 1;
        }
        inputs.uniform("uLightPlace", places).uniform("uLightColor", colors).uniform("uLightCone", cones);
    }

    private void shareEnvironment(SharedInputs inputs, Resources resources) {
        Matrix3d worldToView = painter.viewpoint().view().get3x3(new Matrix3d());
        inputs.uniform("uEnvironmentIntensity", (float) surroundings.intensity());
        Panorama panorama = surroundings.panorama();
        if (panorama != null) {
            Matrix3d turn =
                    worldToView.rotateY(Math.toRadians(surroundings.degrees())).transpose();
            inputs.texture("uPanorama", resources.texture(panorama))
                    .uniform("uPanoramaLevels", (float) Panorama.LEVELS)
                    .uniform("uIrradiance", panorama.irradiance())
                    .uniform("uViewToPanorama", turn.get(new float[9]));
        } else if (surroundings.kind() == Surroundings.Kind.GRADIENT) {
            float[] colors = new float[9];
            put(colors, 0, vector(surroundings.sky()).mul(surroundings.intensity()));
            put(colors, 3, vector(surroundings.horizon()).mul(surroundings.intensity()));
            put(colors, 6, vector(surroundings.ground()).mul(surroundings.intensity()));
            inputs.uniform("uGradient", colors)
                    .uniform("uUp", (float) worldToView.m10, (float) worldToView.m11, (float) worldToView.m12);
        }
    }

    /** The light with shadows comes first, then the other directional ones, then the rest by distance. */
    private double priority(Placed placed) {
        Light light = light(placed);
        if (light.kind() == Light.Kind.DIRECTIONAL) {
            return light.castsShadows() ? -2 : -1;
        }
        return placed.world()
                .getTranslation(new Vector3d())
                .distance(painter.viewpoint().eye());
    }

    private static Light light(Placed placed) {
        return Objects.requireNonNull(placed.node().light());
    }

    private static Vector3d direction(Placed placed) {
        Vector3d direction =
                placed.world().transformDirection(new Vector3d(0, 0, -1)).normalize();
        return direction.isFinite() ? direction : direction.set(0, 0, -1);
    }

    private static Vector3d vector(Rgb color) {
        return new Vector3d(color.red(), color.green(), color.blue());
    }

    private static void put(float[] array, int at, Vector3d value) {
        array[at] = (float) value.x;
        array[at + 1] = (float) value.y;
        array[at + 2] = (float) value.z;
    }
}
