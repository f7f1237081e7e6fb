package org.tilery.samples.basics;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Paint;
import org.tilery.scene.Camera;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shapes;
import org.tilery.scene.View;

/** A tree of nodes that is a tree: each branch knows only its place on its parent, and carries all that grows on it. */
public final class Hierarchy implements Sample {
    private static final int GENERATIONS = 6;

    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Scene scene = Paint.outdoors(0.8, -1, -0.35);
    private final View view = new View(
            Camera.perspective(30, 1, 900).lookAt(new Vector3d(0, 2.9, 11.6), new Vector3d(0.3, 2.2, 0)),
            RenderSettings.builder()
                    .showEnvironment(true)
                    .shadowCascades(2)
                    .shadowDistance(22)
                    .shadowMapSize(2048)
                    .build());
    private final Geometry stick = Shapes.cylinder(0.15, 1.5, 12);
    private final Geometry ball = Shapes.sphere(1, 12);
    private final Material bark = Paint.matt(0x4a3328);
    private final List<Material> leaves = List.of(Paint.matt(0xd93a3f), Paint.matt(0xf2812b), Paint.matt(0xf5c542));
    private final List<Node> joints = new ArrayList<>();
    private final Random random = new Random(11);

    public Hierarchy(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
        scene.add(new Node("ground", Shapes.plane(1500, 1500), Paint.matt(0x86a85a)));
        scene.add(branch(1));
    }

    /** Returns a branch that stands on the origin, with three smaller ones or a leaf at its tip. */
    private Node branch(int generation) {
        Node joint = new Node("joint").add(new Node("stick", stick, bark).setTranslation(0, 0.75, 0));
        joints.add(joint);
        Node tip = new Node("tip").setTranslation(0, 1.5, 0);
        if (generation == GENERATIONS) {
            return joint.add(tip.add(
                    new Node("leaf", ball, leaves.get(random.nextInt(leaves.size()))).setScale(0.62, 0.62, 0.62)));
        }
        tip.add(new Node("knot", ball, bark).setScale(0.155, 0.155, 0.155));
        for (int i = 0; i < 3; i++) {
            double size = random.nextDouble(0.66, 0.8);
            Quaterniond lean = new Quaterniond().rotateY(2.1 * i + generation).rotateZ(random.nextDouble(0.45, 0.72));
            tip.add(new Node("fork")
                    .setRotation(lean)
                    .setScale(size, size, size)
                    .add(branch(generation + 1)));
        }
        return joint.add(tip);
    }

    @Override
    public void draw(float seconds) {
        // Each joint above the trunk bends a little, and the bends add up towards the leaves.
        for (int i = 1; i < joints.size(); i++) {
            joints.get(i).setRotation(new Quaterniond().rotateX(0.12 * Math.sin(1.5 * seconds + i)));
        }
        renderer.draw(scene, view, target);
    }
}
