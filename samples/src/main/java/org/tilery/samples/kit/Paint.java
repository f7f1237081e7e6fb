package org.tilery.samples.kit;

import java.util.List;
import org.tilery.scene.Environment;
import org.tilery.scene.Light;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Rgb;
import org.tilery.scene.Scene;
import org.tilery.scene.Shading;

/** Materials and light for the samples that use the scene graph. */
public final class Paint {
    /** The colour of {@code Sample.BACKGROUND}, as ARGB. */
    public static final int BACKGROUND = 0xff0e131c;

    /** Red, orange, yellow, green, blue and violet that go together, as sRGB. */
    public static final List<Integer> COLORS = List.of(0xe5484d, 0xf2812b, 0xf5c542, 0x2fb58f, 0x3487e0, 0x9460d9);

    private Paint() {}

    /** Returns one of the colours, starting again after the last. */
    public static int color(int index) {
        return COLORS.get(Math.floorMod(index, COLORS.size()));
    }

    public static Material.Builder of(int rgb, double roughness) {
        return Material.builder(Shading.PBR).baseColor(Rgb.srgb(rgb)).roughness(roughness);
    }

    public static Material matt(int rgb) {
        return of(rgb, 0.85).build();
    }

    /** Returns an empty scene under a blue sky, with a warm sun that shines in a direction and casts shadows. */
    public static Scene outdoors(double x, double y, double z) {
        return new Scene()
                .setEnvironment(Environment.gradient(
                        Rgb.linear(0.2, 0.36, 0.72), Rgb.linear(0.72, 0.7, 0.72), Rgb.linear(0.3, 0.25, 0.2)))
                .add(new Node("sun")
                        .setLight(Light.directional(Rgb.linear(2.9, 2.3, 1.6)).withShadows())
                        .setDirection(x, y, z));
    }
}
