package org.tilery.spark.internal;

import java.util.AbstractList;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;
import org.tilery.scene.Material;
import org.tilery.scene.Model;
import org.tilery.scene.Node;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shading;
import org.tilery.scene.Shapes;
import org.tilery.scene.Shot;
import org.tilery.scene.Studio;
import org.tilery.scene.View;

/** One model's frames, each rendered when it is asked for. A frame never depends on which came before. */
final class Film extends AbstractList<Bitmap> {
    /** The moments at which an animation is measured for its camera. */
    private static final int MOMENTS = 32;

    private final Model model;
    private final Recipe recipe;
    private final Shot shot;
    private final SceneRenderer renderer;
    private final @Nullable Camera tripod;
    private Studio studio;
    private int pose;

    Film(Model model, Recipe recipe, SceneRenderer renderer) {
        this.model = model;
        this.recipe = recipe;
        this.renderer = renderer;
        shot = recipe.shot();
        studio = new Studio(model, recipe.poses() > 0 ? posed(0) : shot);
        tripod = recipe.poses() > 1 && shot.camera() == null && !isBlank() ? frameTheMovement() : null;
    }

    boolean isBlank() {
        return studio.scene().bounds().isEmpty();
    }

    @Override
    public int size() {
        return recipe.frames();
    }

    @Override
    public Bitmap get(int frame) {
        View view = view(frame);
        return renderer.render(studio.scene(), view, shot.width(), shot.height());
    }

    /** Renders one of a poster's bands, region by region. */
    int[] band(int frame, int band) {
        View view = view(frame);
        int width = shot.width();
        int top = band * recipe.bandRows();
        int rows = Math.min(recipe.bandRows(), shot.height() - top);
        int[] argb = new int[width * rows];
        for (int left = 0; left < width; left += recipe.region()) {
            int columns = Math.min(recipe.region(), width - left);
            int[] region = renderer.render(studio.scene(), view, width, shot.height(), left, top, columns, rows)
                    .argb();
            for (int y = 0; y < rows; y++) {
                System.arraycopy(region, y * columns, argb, y * width + left, columns);
            }
        }
        return argb;
    }

    private View view(int frame) {
        if (recipe.poses() == 0) {
            return studio.view(frame);
        }
        moveTo(frame);
        return tripod == null ? studio.view(0) : studio.view(0).setCamera(seeingAll(tripod));
    }

    private void moveTo(int frame) {
        if (frame != pose) {
            pose = frame;
            studio = new Studio(model, posed(frame));
        }
    }

    private Shot posed(int frame) {
        double start = Double.isNaN(shot.time()) ? 0 : shot.time();
        return shot.toBuilder().time(start + frame / recipe.rate()).build();
    }

    /** A studio frames each pose anew, which would shake. This frames the boxes that the model passes through. */
    private Camera frameTheMovement() {
        Vector3dc forward = studio.camera(0).forward();
        Vector3dc up = studio.camera(0).up();
        Vector3d right = new Vector3d(forward).cross(up);
        Scene boxes = new Scene();
        Material any = Material.builder(Shading.PBR).build();
        int moments = Math.min(MOMENTS, size());
        for (int i = 0; i < moments; i++) {
            moveTo(i * (size() - 1) / (moments - 1));
            Bounds box = studio.scene().bounds();
            if (!box.isEmpty()) {
                Vector3d size = box.size().max(new Vector3d(1e-6 * box.radius()));
                boxes.add(new Node("moment", Shapes.box(1, 1, 1), any)
                        .setScale(size.x, size.y, size.z)
                        .setTranslation(box.center().x, box.center().y, box.center().z));
            }
        }
        return boxes.frame(
                Math.toDegrees(Math.atan2(-right.z, right.x)),
                Math.toDegrees(Math.atan2(-forward.y(), up.y())),
                (double) shot.width() / shot.height());
    }

    /** Between two measured moments the model may come nearer or go farther. */
    private Camera seeingAll(Camera camera) {
        Bounds box = studio.scene().bounds();
        double depth = box.center().sub(camera.position()).dot(camera.forward());
        double near = Math.max(Math.min(camera.near(), depth - box.radius()), 0.01 * camera.near());
        return camera.withClipping(near, Math.max(camera.far(), depth + box.radius()));
    }
}
