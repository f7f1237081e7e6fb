package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.Geometry.Kind;
import org.tilery.scene.Material;
import org.tilery.scene.ModelException;
import org.tilery.scene.Part;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.internal.mesh.MeshData;
import org.tilery.scene.internal.mesh.Tangents;
import org.tilery.scene.internal.rig.Deformable;

/** Reads meshes. Strips, fans and loops become plain lists, and tangents are made where a normal map lacks them. */
final class GltfMeshes {
    private static final int POINTS = 0;
    private static final int LINES = 1;
    private static final int LINE_LOOP = 2;
    private static final int LINE_STRIP = 3;
    private static final int TRIANGLES = 4;
    private static final int TRIANGLE_STRIP = 5;
    private static final int TRIANGLE_FAN = 6;

    /** The names of the attributes, in the order of {@link Attribute}. */
    private static final List<String> NAMES =
            List.of("POSITION", "NORMAL", "TANGENT", "TEXCOORD_0", "TEXCOORD_1", "COLOR_0");

    private final Json meshes;
    private final Accessors accessors;
    private final GltfMaterials materials;
    private final Map<Integer, List<Deformable>> built = new HashMap<>();
    private int[] scratch = new int[0];

    GltfMeshes(Json document, Accessors accessors, GltfMaterials materials) throws ModelException {
        this.meshes = document.get("meshes");
        this.accessors = accessors;
        this.materials = materials;
    }

    /** Starts to decode the textures of every mesh. */
    void prefetch() throws IOException {
        for (Json mesh : meshes.items()) {
            for (Json primitive : mesh.get("primitives").items()) {
                materials.prefetch(primitive.get("material"));
            }
        }
    }

    /** Returns the mesh that an index names. */
    Json json(Json index) throws ModelException {
        return meshes.at(index.indexIn(meshes));
    }

    /** Returns the primitives of the mesh that an index names. */
    List<Deformable> get(Json index) throws IOException {
        List<Deformable> primitives = built.get(index.count());
        if (primitives == null) {
            primitives = new ArrayList<>();
            for (Json primitive : json(index).get("primitives").items()) {
                if (primitive.get("attributes").get("POSITION").exists()) {
                    primitives.add(read(primitive));
                } else {
                    primitive.warn("has no positions, and is left out");
                }
            }
            built.put(index.count(), primitives);
        }
        return primitives;
    }

    private Deformable read(Json primitive) throws IOException {
        Json attributes = primitive.get("attributes");
        float[] positions = accessors.floats(attributes.get("POSITION"), 3);
        int vertices = positions.length / 3;
        Json indices = primitive.get("indices");
        accessors.spend(primitive, indices.exists() ? 0 : vertices);
        MeshData mesh = assemble(
                primitive.get("mode"),
                positions,
                indices.exists() ? accessors.indices(indices, vertices) : MeshData.sequence(vertices));
        for (Attribute attribute : Attribute.values()) {
            // glTF says to ignore tangents that come without normals.
            if (attribute != Attribute.POSITION
                    && (attribute != Attribute.TANGENT || mesh.get(Attribute.NORMAL) != null)) {
                mesh.put(
                        attribute,
                        attribute(attributes.get(NAMES.get(attribute.ordinal())), attribute.size(), vertices, 1));
            }
        }
        if (mesh.indices().length < vertices / 2) {
            // Many primitives share one large accessor. Each keeps only its own vertices.
            scratch = scratch.length < vertices ? new int[vertices] : scratch;
            mesh = mesh.subset(mesh.indices(), scratch);
        }
        Material material = materials.get(primitive.get("material"));
        mesh = withTangents(mesh, material);
        Deformable deformable = new Deformable(Part.of(mesh.toGeometry(), material));
        readInfluences(attributes, vertices, mesh, deformable);
        readTargets(primitive.get("targets"), vertices, mesh, deformable);
        return deformable;
    }

    private static MeshData withTangents(MeshData mesh, Material material) {
        TextureMap map = material.textures().get(TextureSlot.NORMAL);
        map = map != null ? map : material.textures().get(TextureSlot.CLEARCOAT_NORMAL);
        if (map == null || mesh.kind() != Kind.TRIANGLES || mesh.get(Attribute.TANGENT) != null) {
            return mesh;
        }
        return Tangents.add(mesh, map.uvSet() == 0 ? Attribute.UV0 : Attribute.UV1);
    }

    private void readInfluences(Json attributes, int vertices, MeshData mesh, Deformable deformable)
            throws IOException {
        for (int set = 0; ; set++) {
            float[] joints = attribute(attributes.get("JOINTS_" + set), 4, vertices, 0);
            float[] weights = attribute(attributes.get("WEIGHTS_" + set), 4, vertices, 0);
            if (joints == null || weights == null) {
                return;
            }
            accessors.spend(attributes, 8L * mesh.vertexCount());
            deformable.addInfluences(mesh.follow(joints, 4), mesh.follow(weights, 4));
        }
    }

    private void readTargets(Json targets, int vertices, MeshData mesh, Deformable deformable) throws IOException {
        for (Json target : targets.items()) {
            Map<Attribute, float[]> displacements = new EnumMap<>(Attribute.class);
            for (Attribute attribute : Attribute.values()) {
                float[] values = attribute(target.get(NAMES.get(attribute.ordinal())), attribute.size(), vertices, 0);
                if (values != null) {
                    accessors.spend(target, (long) attribute.size() * mesh.vertexCount());
                    displacements.put(attribute, mesh.follow(values, attribute.size()));
                }
            }
            deformable.addTarget(displacements);
        }
    }

    /** Reads an attribute, if present. Where four components are wanted and three given, the last is {@code fourth}. */
    private float @Nullable [] attribute(Json index, int width, int vertices, float fourth) throws IOException {
        if (!index.exists()) {
            return null;
        }
        int given = width == 4 && accessors.width(index) == 3 ? 3 : width;
        float[] values = accessors.floats(index, given);
        if (values.length != (long) vertices * given) {
            throw index.error("has " + values.length / given + " elements, but there are " + vertices + " positions");
        }
        if (given == width) {
            return values;
        }
        accessors.spend(index, 4L * vertices);
        float[] padded = new float[4 * vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            System.arraycopy(values, 3 * vertex, padded, 4 * vertex, 3);
            padded[4 * vertex + 3] = fourth;
        }
        return padded;
    }

    private static MeshData assemble(Json modeValue, float[] positions, int[] indices) throws ModelException {
        int mode = modeValue.count(TRIANGLES);
        return switch (mode) {
            case POINTS -> new MeshData(Kind.POINTS, positions, indices);
            case LINES -> new MeshData(Kind.LINES, positions, whole(indices, 2));
            case LINE_LOOP, LINE_STRIP -> new MeshData(Kind.LINES, positions, segments(indices, mode == LINE_LOOP));
            case TRIANGLES -> new MeshData(Kind.TRIANGLES, positions, whole(indices, 3));
            case TRIANGLE_STRIP, TRIANGLE_FAN ->
                new MeshData(Kind.TRIANGLES, positions, triangles(indices, mode == TRIANGLE_FAN));
            default -> throw modeValue.error("must be from 0 to 6");
        };
    }

    private static int[] whole(int[] indices, int corners) {
        int extra = indices.length % corners;
        return extra == 0 ? indices : Arrays.copyOf(indices, indices.length - extra);
    }

    private static int[] segments(int[] path, boolean closed) {
        int[] indices = new int[path.length < 2 ? 0 : 2 * (closed ? path.length : path.length - 1)];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = path[(i + 1) / 2 % path.length];
        }
        return indices;
    }

    private static int[] triangles(int[] path, boolean fan) {
        int count = Math.max(path.length - 2, 0);
        int[] indices = new int[3 * count];
        for (int i = 0; i < count; i++) {
            int odd = fan ? 0 : i % 2;
            indices[3 * i] = path[fan ? 0 : i];
            indices[3 * i + 1] = path[i + 1 + odd];
            indices[3 * i + 2] = path[i + 2 - odd];
        }
        return indices;
    }
}
