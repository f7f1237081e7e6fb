package org.tilery.samples.embedding;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.tilery.raster.Device;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Camera;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.Rgb;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shading;
import org.tilery.scene.Shapes;
import org.tilery.scene.View;
import org.tilery.view.LiveWindow;
import org.tilery.view.Orbit;
import org.tilery.view.RenderPanel;

/** A gyroscope in a Swing window. Controls change the scene through the loop, so the event thread never touches it. */
public final class SwingProgram {
    private static final int ROUGHNESS_PERCENT = 25;

    private final Scene scene = new Scene();
    private final List<Node> rings = List.of(new Node("outer"), new Node("middle"), new Node("inner"));
    private final View view =
            new View(Camera.perspective(30, 1, 20).lookAt(new Vector3d(1.5, 1.5, 4), new Vector3d(0, 0, 0)));

    SwingProgram() {
        Material enamel = Material.builder(Shading.PBR)
                .baseColor(Rgb.srgb(0x1F7FD4))
                .metallic(0)
                .roughness(0.2)
                .build();
        scene.add(rings.get(0)).add(new Node("core", Shapes.sphere(0.4, 48), enamel));
        rings.get(0).add(rings.get(1).add(rings.get(2)));
        polish(ROUGHNESS_PERCENT);
        spin(0);
    }

    public static void main(String[] args) {
        if (!LiveWindow.hasDisplay()) {
            throw new IllegalStateException("there is no display to open a window on");
        }
        // Its workers are daemons, so the program ends with its window.
        Device device = Device.create();
        EventQueue.invokeLater(() -> {
            JFrame window = new JFrame("Gyroscope");
            window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
            window.add(new SwingProgram().content(device));
            window.pack();
            window.setVisible(true);
        });
    }

    /** Returns the scene as the window first shows it. */
    public static Bitmap picture(Device device, int width, int height) {
        SwingProgram program = new SwingProgram();
        return new SceneRenderer(device).render(program.scene, program.view, width, height);
    }

    JPanel content(Device device) {
        Orbit orbit = new Orbit(view.camera(), scene.bounds());
        RenderPanel panel = new RenderPanel(device, context -> {
            SceneRenderer renderer = new SceneRenderer(context);
            return (target, seconds) -> {
                spin(seconds);
                renderer.draw(scene, view.setCamera(orbit.camera(scene.bounds())), target);
            };
        });
        panel.loop().setSamples(4);
        orbit.attach(panel);

        JCheckBox spinning = new JCheckBox("Spin");
        spinning.addItemListener(event -> panel.loop().setAnimating(spinning.isSelected()));
        JSlider roughness = new JSlider(0, 100, ROUGHNESS_PERCENT);
        roughness.addChangeListener(event -> {
            int percent = roughness.getValue();
            panel.loop().update(() -> polish(percent));
        });
        JPanel controls = new JPanel();
        controls.add(spinning);
        controls.add(new JLabel("Roughness"));
        controls.add(roughness);

        JPanel content = new JPanel(new BorderLayout());
        content.add(panel, BorderLayout.CENTER);
        content.add(controls, BorderLayout.SOUTH);
        return content;
    }

    private void polish(int roughnessPercent) {
        Material gold = Material.builder(Shading.PBR)
                .baseColor(Rgb.srgb(0xFFC860))
                .metallic(1)
                .roughness(roughnessPercent / 100.0)
                .build();
        for (int i = 0; i < rings.size(); i++) {
            Geometry ring = Shapes.torus(1 - 0.19 * i, 0.08, 96);
            rings.get(i).setParts(List.of(Part.of(ring, gold)));
        }
    }

    private void spin(double seconds) {
        rings.get(0).setRotation(new Quaterniond().rotationY(0.4 * seconds).rotateX(Math.PI / 2));
        rings.get(1).setRotation(new Quaterniond().rotationX(1.2 + 0.7 * seconds));
        rings.get(2).setRotation(new Quaterniond().rotationZ(1 + 1.1 * seconds));
    }
}
