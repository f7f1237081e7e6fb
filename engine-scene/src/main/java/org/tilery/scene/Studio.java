package org.tilery.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.tilery.raster.Device;
import org.tilery.scene.internal.index.Framing;
import org.tilery.scene.internal.io.Text;

/**
 * Takes good pictures of one model: it stands the model up, poses it, lights it and frames it.
 *
 * <pre>{@code
 * Model model = Model.load(Path.of("fox.glb"));
 * Bitmap picture = Studio.picture(model, Shot.builder().size(800, 600).build());
 * picture.write(Path.of("fox.png"));
 * }</pre>
 *
 * <p>The model's root moves into the studio's own scene. Once a studio is made, several threads may render it at
 * once, each with its own renderer.
 */
public final class Studio {
    private final Shot shot;
    private final Scene scene = new Scene();
    private final Camera first;
    private final Vector3d center;

    /**
     * Sets up a shot.
     *
     * @throws IllegalArgumentException if it names a camera or an animation that the model lacks
     */
    public Studio(Model model, Shot shot) {
        this.shot = shot;
        pose(model, shot);
        scene.setEnvironment(shot.environment())
                .add(new Node("stand").setRotation(standingUp(shot.up())).add(model.root()));
        center = scene.bounds().center();
        String camera = shot.camera();
        if (camera != null) {
            first = model.camera(find("camera", camera, model.cameraNames()));
        } else {
            Framing framing = new Framing(scene.index());
            Vector2d angles = Double.isNaN(shot.yaw()) ? framing.bestAngles() : new Vector2d(shot.yaw(), shot.pitch());
            first = framing.camera(angles.x, angles.y, (double) shot.width() / shot.height(), shot.frames() > 1);
        }
    }

    /** Takes one picture of a model with the default shot, on a device of its own. */
    public static Bitmap picture(Model model) {
        return picture(model, Shot.DEFAULT);
    }

    /** Takes one picture of a model, on a device of its own. For many, keep a device and make a studio for each. */
    public static Bitmap picture(Model model, Shot shot) {
        try (Device device = Device.create()) {
            return new Studio(model, shot).render(new SceneRenderer(device), 0);
        }
    }

    /** Returns the scene that holds the model, with y up. */
    public Scene scene() {
        return scene;
    }

    /** Returns the camera for a frame of the turntable; 0 for a still picture. Its clipping planes hug the model. */
    public Camera camera(int frame) {
        Camera turned = first.transform(new Matrix4d()
                .translation(center)
                .rotateY(2 * Math.PI * Objects.checkIndex(frame, shot.frames()) / shot.frames())
                .translate(-center.x, -center.y, -center.z));
        // A framed camera hugs it already, and a file's often has far too long a range for the depth buffer.
        return shot.camera() != null ? Framing.tighten(turned, scene.bounds()) : turned;
    }

    /** Returns a new view for a frame, with the shot's settings. */
    public View view(int frame) {
        return new View(camera(frame), shot.settings());
    }

    /** Renders a frame of the turntable; 0 for a still picture. */
    public Bitmap render(SceneRenderer renderer, int frame) {
        return renderer.render(scene, view(frame), shot.width(), shot.height());
    }

    /** Renders a region of a frame, counted from its top left. Regions join with no seam. */
    public Bitmap render(SceneRenderer renderer, int frame, int left, int top, int width, int height) {
        return renderer.render(scene, view(frame), shot.width(), shot.height(), left, top, width, height);
    }

    private static void pose(Model model, Shot shot) {
        String chosen = shot.animation();
        if (chosen != null) {
            List<String> names = new ArrayList<>();
            for (Animation animation : model.animations()) {
                names.add(animation.name());
            }
            model.animations().get(find("animation", chosen, names)).apply(Double.isNaN(shot.time()) ? 0 : shot.time());
        } else if (!Double.isNaN(shot.time())) {
            model.pose(shot.time());
        }
    }

    /** Finds something by its name, or else by its number. */
    private static int find(String kind, String wanted, List<String> names) {
        List<String> choices = new ArrayList<>();
        for (int i = 0; i < names.size() && !names.contains(wanted); i++) {
            if (wanted.equals(Integer.toString(i))) {
                return i;
            }
            choices.add(names.get(i).isEmpty() ? Integer.toString(i) : i + " " + Text.quote(names.get(i)));
        }
        if (!names.contains(wanted)) {
            throw new IllegalArgumentException(Text.printable("there is no " + kind + " " + Text.quote(wanted)
                    + "; the model has " + (names.isEmpty() ? "none" : String.join(", ", choices))));
        }
        return names.indexOf(wanted);
    }

    private static Quaterniond standingUp(Shot.Up up) {
        double quarter = Math.PI / 2;
        return switch (up) {
            case X -> new Quaterniond().rotateZ(quarter);
            case Y -> new Quaterniond();
            case Z -> new Quaterniond().rotateX(-quarter);
            case NEGATIVE_X -> new Quaterniond().rotateZ(-quarter);
            case NEGATIVE_Y -> new Quaterniond().rotateX(2 * quarter);
            case NEGATIVE_Z -> new Quaterniond().rotateX(quarter);
        };
    }
}
