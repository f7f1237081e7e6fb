package org.tilery.cli;

import org.tilery.raster.Device;
import org.tilery.raster.KernelTier;
import org.tilery.raster.Png;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shading;
import org.tilery.scene.Shapes;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.View;

/**
 * Draws a tiny picture on a spare core while the main thread parses its arguments and loads a model. The picture is
 * thrown away: the point is that the engine's classes are then loaded and its hot loops compiled.
 */
final class HeadStart implements Runnable {
    private static final int SIDE = 48;
    private static final int TEXTURE_SIDE = 128;

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new HeadStart(), "tilery-head-start");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Returns whether the launcher expects so short a run that it started the JVM without its optimising compiler. */
    static boolean isBriefRun() {
        return Boolean.getBoolean("tilery.brief");
    }

    @Override
    public void run() {
        try (Device device =
                Device.builder().threads(1).kernelTier(KernelTier.INTERPRETER).build()) {
            TextureMap map = TextureMap.of(Bitmap.of(TEXTURE_SIDE, TEXTURE_SIDE, new int[TEXTURE_SIDE * TEXTURE_SIDE]));
            Material material = Material.builder(Shading.PBR)
                    .texture(TextureSlot.BASE_COLOR, map)
                    .build();
            Scene scene = new Scene().add(new Node("", Shapes.sphere(1, 16), material));
            Bitmap picture = new SceneRenderer(device).render(scene, new View(scene.frame(0, 0, 1)), SIDE, SIDE);
            Png.encode(picture.argb(), SIDE, SIDE);
        } catch (RuntimeException | OutOfMemoryError e) {
            // A model that exhausts the heap takes this down with it, and the command reports that itself.
            System.getLogger(HeadStart.class.getName()).log(System.Logger.Level.DEBUG, "the head start failed", e);
        }
    }
}
