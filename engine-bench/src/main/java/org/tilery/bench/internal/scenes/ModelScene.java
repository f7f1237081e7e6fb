package org.tilery.bench.internal.scenes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Shaders;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Bounds;
import org.tilery.scene.Geometry;
import org.tilery.scene.Model;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.Rgb;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;

/**
 * A model file as a workload, so that the peer can play it too: one opaque, two-sided draw for each part, with Phong
 * shading of its base colour and texture.
 */
final class ModelScene {
    private static final int MOST_TEXELS_ACROSS = 2048;

    private final Shaders plain = SceneBuilder.program("mesh", "phong");
    private final Shaders textured = SceneBuilder.program("mesh", "textured");
    private final State twoSided = State.opaque();
    private final Map<Geometry, Workload.Geometry> meshes = new IdentityHashMap<>();
    private final Map<Bitmap, Image> images = new IdentityHashMap<>();

    private ModelScene() {
        twoSided.cull = null;
    }

    static Workload build(Path file, SceneBuilder scene) throws IOException {
        Node root = Model.load(file).root();
        Bounds bounds = root.worldBounds();
        if (bounds.isEmpty() || bounds.radius() == 0) {
            throw new IOException(file + ": the model has nothing to draw");
        }
        Matrix4d fit = new Matrix4d()
                .scaling(1 / bounds.radius())
                .translate(bounds.center().negate());
        ModelScene parts = new ModelScene();
        scene.begin(null, SceneBuilder.SKY);
        for (Node node : root.subtree()) {
            float[] model = new Matrix4f(fit.mul(node.worldTransform(), new Matrix4d())).get(new float[16]);
            node.parts().forEach(part -> scene.draw(parts.draw(part, model)));
        }
        scene.orbit(2.1, 0.6);
        return scene.workload();
    }

    private Draw draw(Part part, float[] model) {
        Workload.Geometry mesh = meshes.computeIfAbsent(part.geometry(), ModelScene::mesh);
        Rgb color = part.material().baseColor();
        Map<String, float[]> uniforms =
                Map.of("uModel", model, "uColor", SceneBuilder.floats(color.red(), color.green(), color.blue()));
        TextureMap map = part.material().textures().get(TextureSlot.BASE_COLOR);
        if (map == null) {
            return new Draw(plain, mesh, twoSided, Map.of(), 1, uniforms, null);
        }
        Image image = images.computeIfAbsent(map.image(), ModelScene::image);
        return new Draw(textured, mesh, twoSided, Map.of("uMap", image), 1, uniforms, null);
    }

    private static Workload.Geometry mesh(Geometry geometry) {
        float[] normals = geometry.attribute(Geometry.Attribute.NORMAL);
        float[] uvs = geometry.attribute(Geometry.Attribute.UV0);
        float[] vertices = new float[Shape.FLOATS * geometry.vertexCount()];
        for (int i = 0; i < geometry.vertexCount(); i++) {
            System.arraycopy(geometry.positions(), 3 * i, vertices, Shape.FLOATS * i, 3);
            if (normals != null) {
                System.arraycopy(normals, 3 * i, vertices, Shape.FLOATS * i + 3, 3);
            } else if (geometry.kind() != Geometry.Kind.TRIANGLES) {
                vertices[Shape.FLOATS * i + 4] = 1;
            }
            if (uvs != null) {
                System.arraycopy(uvs, 2 * i, vertices, Shape.FLOATS * i + 6, 2);
            }
        }
        Shape shape = new Shape(vertices, geometry.indices());
        if (normals == null && geometry.kind() == Geometry.Kind.TRIANGLES) {
            shape.smoothNormals();
        }
        Workload.Geometry mesh = SceneBuilder.mesh(shape);
        String topology = geometry.kind().name().toLowerCase(Locale.ROOT);
        return new Workload.Geometry(topology, mesh.count(), 0, mesh.indices(), mesh.attributes());
    }

    /** Resamples to a square whose side is a power of two, which is what a pattern's mipmaps need. */
    private static Image image(Bitmap bitmap) {
        int size = Math.min(MOST_TEXELS_ACROSS, Integer.highestOneBit(Math.max(bitmap.width(), bitmap.height())));
        float[] texels = new float[4 * size * size];
        for (int i = 0; i < size * size; i++) {
            int argb = bitmap.pixel(i % size * bitmap.width() / size, i / size * bitmap.height() / size);
            for (int channel = 0; channel < 4; channel++) {
                texels[4 * i + channel] = (Integer.rotateRight(argb, 16 - 8 * channel) & 255) / 255f;
            }
        }
        return new Pattern(size, texels).image();
    }
}
