package org.tilery.samples;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.scene.Camera;
import org.tilery.scene.Environment;
import org.tilery.scene.Geometry;
import org.tilery.scene.Light;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Rgb;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shading;
import org.tilery.scene.Shapes;
import org.tilery.scene.View;

/** A still life: a golden knot and spheres of many materials on a floor of tiles, in the evening sun. */
public final class Showcase implements Sample {
    private static final int TILES = 22;
    private static final int[] TILE_COLORS = {0x0c3a48, 0x125b68, 0x22808a, 0x62aaa6, 0xbdbcb2};

    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Scene scene = scene();
    private final View view = view();
    private final Camera start = view.camera();

    public Showcase(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
    }

    @Override
    public void draw(float seconds) {
        view.setCamera(start.transform(new Matrix4d().rotationY(0.3 * Math.sin(0.4 * seconds))));
        renderer.draw(scene, view, target);
    }

    /** Returns the camera and settings. */
    public static View view() {
        Camera camera = Camera.perspective(30, 1, 60).lookAt(new Vector3d(5.2, 5.6, 11), new Vector3d(0, 1.35, 0));
        return new View(
                camera,
                RenderSettings.builder()
                        .background(0xff0c2a34)
                        .shadowMapSize(2048)
                        .shadowCascades(2)
                        .build());
    }

    /** Builds the scene. */
    public static Scene scene() {
        Scene scene = new Scene().setEnvironment(Environment.studio().withIntensity(0.6));
        scene.add(new Node("sun")
                .setLight(Light.directional(Rgb.linear(4.6, 3.9, 3.1)).withShadows())
                .setDirection(1, -0.9, -0.45));
        addFloor(scene);
        scene.add(new Node(
                        "plinth",
                        Shapes.cylinder(1.55, 0.36, 96),
                        paint(0x20262c, 0.35).build())
                .setTranslation(0, 0.18, 0));
        scene.add(new Node("knot", knot(), paint(0xffcc66, 0.3).metallic(1).build())
                .setTranslation(0, 1.9, 0)
                .setRotation(new Quaterniond().rotateY(0.25).rotateZ(Math.PI / 6)));

        Geometry ball = Shapes.sphere(1, 64);
        addBall(scene, ball, -2.6, 1.9, 0.72, paint(0xc8202a, 0.5).clearcoat(1).clearcoatRoughness(0.05));
        addBall(scene, ball, 3.05, -0.2, 0.8, paint(0xf2f4f7, 0.1).metallic(1));
        addBall(
                scene,
                ball,
                2.3,
                2.5,
                0.5,
                paint(0x35186b, 0.9).sheen(Rgb.srgb(0xd9a8ff)).sheenRoughness(0.5));
        addBall(scene, ball, -0.1, 3.0, 0.42, paint(0xf0a080, 0.3).metallic(1));
        addBall(scene, ball, -3.7, -1.4, 0.55, paint(0xf28c1c, 0.4));
        return scene;
    }

    private static Material.Builder paint(int rgb, double roughness) {
        return Material.builder(Shading.PBR).baseColor(Rgb.srgb(rgb)).roughness(roughness);
    }

    private static void addBall(
            Scene scene, Geometry ball, double x, double z, double radius, Material.Builder material) {
        scene.add(new Node("ball", ball, material.build())
                .setTranslation(x, radius, z)
                .setScale(radius, radius, radius));
    }

    /** Tiles that lie flat in the middle, and rise in steps and darken towards the back. */
    private static void addFloor(Scene scene) {
        Geometry tile = Shapes.box(0.96, 4, 0.96);
        Material[] glazes = new Material[TILE_COLORS.length];
        for (int i = 0; i < glazes.length; i++) {
            glazes[i] = Material.builder(Shading.BLINN_PHONG)
                    .baseColor(Rgb.srgb(TILE_COLORS[i]))
                    .specular(Rgb.BLACK)
                    .build();
        }
        for (int x = -TILES; x <= TILES / 2; x++) {
            for (int z = -TILES; z <= TILES / 2; z++) {
                double noise = Math.abs(StrictMath.sin(x * 12.9 + z * 78.2) * 437.5 % 1);
                double distance = Math.hypot(x, z);
                double rise = x + 2 * z < 0 ? Math.min(Math.max(distance - 4.8, 0) * 0.2, 1.5) * (0.25 + noise) : 0;
                int shade = (int) Math.max(0, Math.min(6.4 - 0.62 * distance + 1.6 * noise - 0.8, glazes.length - 1));
                scene.add(new Node("tile", tile, glazes[shade]).setTranslation(x, rise - 2, z));
            }
        }
    }

    /** A tube along a trefoil, which winds twice around a ring and three times through it. */
    private static Geometry knot() {
        return Shapes.surface(320, 40, (u, v, position, normal) -> {
            double angle = 2 * Math.PI * u;
            Vector3d along = trefoil(angle + 1e-4).sub(trefoil(angle)).normalize();
            Vector3d side = new Vector3d(along).cross(0, 0, 1).normalize();
            Vector3d up = new Vector3d(along).cross(side);
            normal.set(side).mul(Math.cos(2 * Math.PI * v)).fma(Math.sin(2 * Math.PI * v), up);
            position.set(trefoil(angle)).fma(0.31, normal);
        });
    }

    private static Vector3d trefoil(double angle) {
        double radius = 0.98 + 0.44 * Math.cos(3 * angle);
        return new Vector3d(radius * Math.cos(2 * angle), radius * Math.sin(2 * angle), 0.5 * Math.sin(3 * angle));
    }
}
