package org.tilery.scene.internal.io;

import org.tilery.scene.Material;
import org.tilery.scene.Rgb;
import org.tilery.scene.Shading;

/** The look of geometry for which an OBJ, STL or PLY file gives no material. */
public final class Defaults {
    /** A light, slightly cool grey, which shows shape on both light and dark backgrounds. */
    public static final Rgb COLOR = Rgb.linear(0.50, 0.53, 0.58);

    private Defaults() {}

    /** Starts a satin material. It is double-sided, because these formats promise no winding. */
    public static Material.Builder material() {
        return Material.builder(Shading.BLINN_PHONG)
                .name("default")
                .baseColor(COLOR)
                .shininess(48)
                .doubleSided(true);
    }
}
