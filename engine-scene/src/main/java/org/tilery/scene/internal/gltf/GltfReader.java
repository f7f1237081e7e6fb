package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.ModelException;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.io.Contents;
import org.tilery.scene.internal.io.Contents.MountedCamera;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.Text;
import org.tilery.scene.internal.rig.Clip;
import org.tilery.scene.internal.rig.Deformable;
import org.tilery.scene.internal.rig.Rig;

/** Reads glTF 2.0 and GLB: it checks the version and the extensions, and fills the default scene's nodes. */
public final class GltfReader {
    private static final String LIGHTS = "KHR_lights_punctual";
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";
    private static final Set<String> SUPPORTED = Set.of(
            LIGHTS,
            INSTANCING,
            "EXT_texture_webp",
            "KHR_materials_clearcoat",
            "KHR_materials_emissive_strength",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_sheen",
            "KHR_materials_unlit",
            "KHR_mesh_quantization",
            "KHR_texture_transform");

    private final Json json;
    private final Accessors accessors;
    private final GltfMeshes meshes;
    private final GltfNodes nodes;
    private final Node root;
    private final Rig rig;
    private final Map<Integer, List<Rig.Member>> members = new HashMap<>();
    private final Map<Integer, Rig.Skin> skins = new HashMap<>();
    private final Map<Integer, MountedCamera> cameras = new TreeMap<>();
    private long shownParts;
    private long shownPrimitives;

    private GltfReader(Source source, Document document, GltfTextures textures) throws IOException {
        json = document.json();
        accessors = new Accessors(document);
        meshes = new GltfMeshes(json, accessors, new GltfMaterials(json, textures));
        nodes = new GltfNodes(json);
        root = new Node(source.stem());
        rig = new Rig(root);
    }

    /** Reads the file. */
    public static Contents read(Source source, References references, ImageQueue images) throws IOException {
        Document document = new Document(source, references);
        checkVersion(document.json().get("asset").get("version"));
        checkExtensions(source, document.json());
        GltfTextures textures = new GltfTextures(document, references, References.folderOf(source.file()), images);
        return new GltfReader(source, document, textures).readScene(document.isBinary() ? "GLB" : "glTF");
    }

    private static void checkVersion(Json version) throws ModelException {
        if (!version.exists()) {
            throw version.error("is missing, so this is not a glTF file");
        }
        if (!version.text("").equals("2") && !version.text("").startsWith("2.")) {
            throw version.error("glTF " + Text.quote(version.text("")) + " is not supported; only 2.0 is");
        }
    }

    private static void checkExtensions(Source source, Json document) throws ModelException {
        for (Json required : document.get("extensionsRequired").items()) {
            String name = required.text("");
            if (!SUPPORTED.contains(name)) {
                String known = name.contains("draco")
                        ? " (Draco compression)"
                        : name.contains("basisu") ? " (KTX2 textures)" : "";
                throw required.error("the required extension " + name + known + " is not supported");
            }
        }
        for (Json used : document.get("extensionsUsed").items()) {
            String name = used.text("");
            if (!SUPPORTED.contains(name)) {
                boolean approximated = name.equals("KHR_materials_transmission");
                source.warn("the extension " + name + " is not supported, and is "
                        + (approximated ? "drawn as plain transparency" : "ignored"));
            }
        }
    }

    private Contents readScene(String format) throws IOException {
        meshes.prefetch();
        for (int index : nodes.attachScene(json, root)) {
            Json node = nodes.json(index);
            if (node.get("mesh").exists()) {
                readMesh(index, node);
            }
            if (node.get("camera").exists()) {
                readCamera(node.get("camera"), nodes.get(index));
            }
            Json light = node.extension(LIGHTS).get("light");
            if (light.exists()) {
                Json lights = json.extension(LIGHTS).get("lights");
                nodes.get(index).setLight(GltfAttachments.light(lights.at(light.indexIn(lights))));
            }
        }
        rig.deform();
        List<Clip> animations = new GltfAnimations(accessors, nodes, members).read(json.get("animations"), rig);
        return new Contents(format, root, List.copyOf(cameras.values()), animations);
    }

    private void readCamera(Json index, Node node) throws ModelException {
        Json camera = json.get("cameras").at(index.indexIn(json.get("cameras")));
        try {
            cameras.putIfAbsent(
                    index.count(),
                    new MountedCamera(camera.get("name").text(node.name()), GltfAttachments.camera(camera), node));
        } catch (IllegalArgumentException e) {
            camera.warn("is left out: " + e.getMessage());
        }
    }

    private void readMesh(int index, Json node) throws IOException {
        List<Deformable> primitives = meshes.get(node.get("mesh"));
        List<Part> parts = new ArrayList<>();
        int targets = 0;
        int joints = 0;
        long vertices = 0;
        for (Deformable primitive : primitives) {
            parts.add(primitive.rest());
            targets = Math.max(targets, primitive.targetCount());
            joints = Math.max(joints, primitive.jointsNeeded());
            vertices += primitive.rest().geometry().vertexCount();
        }
        Rig.Skin skin = joints > 0 && node.get("skin").exists() ? skin(node.get("skin"), joints) : null;
        double[] weights = targets == 0 ? new double[0] : weights(node);
        List<Part> shared = List.copyOf(parts);
        for (Node holder : holders(nodes.get(index), node, shared, skin != null)) {
            holder.setParts(shared);
            if (skin != null || targets > 0) {
                accessors.spend(node, (3L + targets) * vertices);
                Rig.Member member = new Rig.Member(holder, primitives, skin, weights);
                members.computeIfAbsent(index, unused -> new ArrayList<>()).add(member);
                rig.add(member);
            }
        }
    }

    private double[] weights(Json node) throws ModelException {
        Json weights = node.get("weights").exists()
                ? node.get("weights")
                : meshes.json(node.get("mesh")).get("weights");
        return weights.numbers(new double[weights.size()]);
    }

    /** Returns the nodes that show a node's mesh: itself, its instances, or for a skin one in the root's space. */
    private List<Node> holders(Node node, Json source, List<Part> parts, boolean skinned) throws IOException {
        Json attributes = source.extension(INSTANCING).get("attributes");
        if (attributes.exists() && !skinned) {
            return instances(node, attributes, parts);
        }
        countShown(source, parts, 1);
        if (!skinned) {
            return List.of(node);
        }
        // Only the joints move a skinned mesh; glTF says to ignore its own node's transform.
        Node holder = new Node(node.name());
        root.add(holder);
        return List.of(holder);
    }

    private List<Node> instances(Node node, Json attributes, List<Part> parts) throws IOException {
        float[] translations = optional(attributes.get("TRANSLATION"), 3);
        float[] rotations = optional(attributes.get("ROTATION"), 4);
        float[] scales = optional(attributes.get("SCALE"), 3);
        int count = Math.max(Math.max(translations.length / 3, scales.length / 3), Math.max(rotations.length / 4, 1));
        countShown(attributes, parts, count);
        List<Node> instances = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Node instance = new Node(node.name());
            if (3 * i < translations.length) {
                instance.setTranslation(translations[3 * i], translations[3 * i + 1], translations[3 * i + 2]);
            }
            if (4 * i < rotations.length) {
                instance.setRotation(GltfNodes.rotation(
                        new double[] {rotations[4 * i], rotations[4 * i + 1], rotations[4 * i + 2], rotations[4 * i + 3]
                        }));
            }
            if (3 * i < scales.length) {
                instance.setScale(scales[3 * i], scales[3 * i + 1], scales[3 * i + 2]);
            }
            node.add(instance);
            instances.add(instance);
        }
        return instances;
    }

    private float[] optional(Json accessor, int width) throws IOException {
        return accessor.exists() ? accessors.floats(accessor, width) : new float[0];
    }

    private void countShown(Json place, List<Part> parts, int copies) throws ModelException {
        shownParts += (long) copies * Math.max(parts.size(), 1);
        if (shownParts > Limits.INSTANCES) {
            throw place.error("the model shows more than the limit of " + Limits.INSTANCES + " instances");
        }
        for (Part part : parts) {
            shownPrimitives += (long) copies * part.geometry().primitiveCount();
        }
        if (shownPrimitives > Limits.SHOWN_PRIMITIVES) {
            throw place.error("the model shows more than the limit of " + Limits.SHOWN_PRIMITIVES + " triangles");
        }
    }

    private Rig.Skin skin(Json index, int jointsNeeded) throws IOException {
        Json source = json.get("skins").at(index.indexIn(json.get("skins")));
        Rig.Skin skin = skins.get(index.count());
        if (skin == null) {
            List<Node> joints = new ArrayList<>();
            for (Json joint : source.get("joints").items()) {
                joints.add(nodes.get(nodes.indexOf(joint)));
            }
            skin = new Rig.Skin(joints, inverseBinds(source.get("inverseBindMatrices"), joints.size()));
            skins.put(index.count(), skin);
        }
        if (skin.size() < jointsNeeded) {
            throw source.error("has " + skin.size() + " joints, but its mesh uses " + jointsNeeded);
        }
        return skin;
    }

    private float @Nullable [] inverseBinds(Json accessor, int joints) throws IOException {
        float[] matrices = accessor.exists() ? accessors.floats(accessor, 16) : null;
        if (matrices != null && matrices.length / 16 < joints) {
            throw accessor.error("has " + matrices.length / 16 + " matrices for " + joints + " joints");
        }
        return matrices;
    }
}
