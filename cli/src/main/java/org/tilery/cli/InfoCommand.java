package org.tilery.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.joml.Vector3dc;
import org.tilery.scene.Animation;
import org.tilery.scene.Bounds;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Model;
import org.tilery.scene.ModelException;
import org.tilery.scene.ModelLoader;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Says what a model holds. */
@Command(
        name = "info",
        description = "Print a model's counts, bounds, materials and warnings.",
        footer = {"", "Example:", "  tilery info fox.glb"})
@SuppressWarnings("NullAway.Init")
final class InfoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "glTF, GLB, OBJ, STL or PLY files.")
    private List<Path> files;

    @Option(names = "--confine", description = "Follow references only inside each model's folder.")
    private boolean confine;

    @Override
    public Integer call() {
        ModelLoader loader = ModelLoader.builder().confined(confine).build();
        int exitCode = 0;
        for (Path file : files) {
            try {
                describe(file, loader.load(file));
            } catch (ModelException e) {
                exitCode = Failures.report(e, spec.commandLine().getErr());
            }
        }
        return exitCode;
    }

    private void describe(Path file, Model model) {
        row("file", file);
        row("format", model.format());
        printCounts(model.root().subtree());
        Bounds bounds = model.root().worldBounds();
        row("bounds", bounds.isEmpty() ? "empty" : vector(bounds.min()) + " to " + vector(bounds.max()));
        row("size", vector(bounds.size()));
        List<String> materials = new ArrayList<>();
        for (Material material : model.materials()) {
            materials.add(describe(material));
        }
        List<String> animations = new ArrayList<>();
        for (Animation animation : model.animations()) {
            animations.add(animations.size() + " \"" + animation.name() + "\": " + number(animation.duration()) + " s");
        }
        List<String> cameras = new ArrayList<>();
        for (String name : model.cameraNames()) {
            cameras.add(cameras.size() + " \"" + name + "\": "
                    + (model.camera(cameras.size()).isPerspective() ? "perspective" : "orthographic"));
        }
        list("materials", materials);
        list("animations", animations);
        list("cameras", cameras);
        list("warnings", model.warnings());
    }

    /** Counts what is shown, so a mesh counts once for each node that has it. */
    private void printCounts(List<Node> nodes) {
        long[] primitives = new long[Geometry.Kind.values().length];
        long parts = 0;
        long vertices = 0;
        long lights = 0;
        for (Node node : nodes) {
            lights += node.light() != null ? 1 : 0;
            for (Part part : node.parts()) {
                parts++;
                vertices += part.geometry().vertexCount();
                primitives[part.geometry().kind().ordinal()] += part.geometry().primitiveCount();
            }
        }
        row("nodes", nodes.size() - 1);
        row("parts", parts);
        row("vertices", vertices);
        for (Geometry.Kind kind : List.of(Geometry.Kind.TRIANGLES, Geometry.Kind.LINES, Geometry.Kind.POINTS)) {
            row(word(kind), primitives[kind.ordinal()]);
        }
        row("lights", lights);
    }

    private static String describe(Material material) {
        StringBuilder text = new StringBuilder(
                "\"" + material.name() + "\": " + word(material.shading()) + ", " + word(material.alphaMode()));
        text.append(material.doubleSided() ? ", double-sided" : "");
        material.textures()
                .forEach((slot, map) -> text.append(", " + word(slot) + " "
                        + map.image().width() + "x" + map.image().height()));
        return text.toString();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String vector(Vector3dc v) {
        return "(" + number(v.x()) + ", " + number(v.y()) + ", " + number(v.z()) + ")";
    }

    /** Prints the digits that a float has, and for a coordinate far from the origin its thousandths too. */
    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        int digits = size > 1e4 && size < 1e12 ? (int) Math.log10(size) + 4 : 7;
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return size < 1e12 && size > 1e-6 ? rounded.toPlainString() : rounded.toString();
    }

    private void list(String label, List<String> lines) {
        row(label, lines.size());
        for (String line : lines) {
            spec.commandLine().getOut().println("  " + Printable.of(line));
        }
    }

    private void row(String label, Object value) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(label + ":" + " ".repeat(11 - label.length()) + Printable.of(value.toString()));
    }
}
