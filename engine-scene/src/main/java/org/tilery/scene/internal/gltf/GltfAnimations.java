package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.ModelException;
import org.tilery.scene.Node;
import org.tilery.scene.internal.rig.Clip;
import org.tilery.scene.internal.rig.Clip.Channel;
import org.tilery.scene.internal.rig.Keyframes;
import org.tilery.scene.internal.rig.Keyframes.Interpolation;
import org.tilery.scene.internal.rig.Rig;

/** Reads animations. */
final class GltfAnimations {
    private final Accessors accessors;
    private final GltfNodes nodes;
    private final Map<Integer, List<Rig.Member>> members;

    /** Takes the deformable meshes of each node by its number. */
    GltfAnimations(Accessors accessors, GltfNodes nodes, Map<Integer, List<Rig.Member>> members) {
        this.accessors = accessors;
        this.nodes = nodes;
        this.members = members;
    }

    List<Clip> read(Json animations, Rig rig) throws IOException {
        List<Clip> clips = new ArrayList<>();
        for (Json animation : animations.items()) {
            List<Channel> channels = new ArrayList<>();
            Json samplers = animation.get("samplers");
            for (Json json : animation.get("channels").items()) {
                Channel channel = readChannel(
                        json.get("target"), samplers.at(json.get("sampler").indexIn(samplers)));
                if (channel != null) {
                    channels.add(channel);
                }
            }
            clips.add(new Clip(animation.get("name").text(""), channels, rig));
        }
        return List.copyOf(clips);
    }

    /** Returns null for a target that only an extension knows. */
    private @Nullable Channel readChannel(Json target, Json sampler) throws IOException {
        if (!target.get("node").exists()) {
            return null;
        }
        int index = nodes.indexOf(target.get("node"));
        Node node = nodes.get(index);
        return switch (target.get("path").text("")) {
            case "translation" -> new Channel(node, curve(sampler, 3), v -> node.setTranslation(v[0], v[1], v[2]));
            case "rotation" -> new Channel(node, curve(sampler, 4), v -> node.setRotation(GltfNodes.rotation(v)));
            case "scale" -> new Channel(node, curve(sampler, 3), v -> node.setScale(v[0], v[1], v[2]));
            case "weights" ->
                new Channel(node, curve(sampler, 1), v -> members.getOrDefault(index, List.of())
                        .forEach(member -> member.setWeights(v)));
            default -> null;
        };
    }

    /** Reads a sampler. Scalars are morph weights, of which each keyframe has as many as there are targets. */
    private Keyframes curve(Json sampler, int components) throws IOException {
        float[] times = accessors.floats(sampler.get("input"), 1);
        float[] values = accessors.floats(sampler.get("output"), components);
        Interpolation interpolation = interpolation(sampler.get("interpolation"));
        long rows = (interpolation == Interpolation.CUBICSPLINE ? 3L : 1L) * times.length;
        if (rows == 0 || (components == 1 ? values.length % rows != 0 : values.length < rows * components)) {
            throw sampler.error("has " + times.length + " times, but " + values.length / components + " values");
        }
        if (!Float.isFinite(times[times.length - 1])) {
            throw sampler.error("has a time that is not finite");
        }
        return new Keyframes(
                times,
                values,
                components == 1 ? (int) (values.length / rows) : components,
                interpolation,
                components == 4);
    }

    private static Interpolation interpolation(Json name) throws ModelException {
        return switch (name.text("LINEAR")) {
            case "STEP" -> Interpolation.STEP;
            case "LINEAR" -> Interpolation.LINEAR;
            case "CUBICSPLINE" -> Interpolation.CUBICSPLINE;
            default -> throw name.error("must be STEP, LINEAR or CUBICSPLINE");
        };
    }
}
