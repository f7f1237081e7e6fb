package org.tilery.bench.internal.workload;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.json.Json;
import org.tilery.bench.internal.workload.State.Blending;
import org.tilery.bench.internal.workload.State.StencilFace;

/** Reads draws' states. Equal states become one object, so that they share a pipeline. */
final class StateReader {
    private final Map<Object, State> seen = new HashMap<>();

    State read(Json json) {
        State state = seen.get(json.content());
        if (state == null) {
            state = parse(json);
            seen.put(json.content(), state);
        }
        return state;
    }

    private static State parse(Json json) {
        State state = new State();
        for (Map.Entry<String, Json> member : json.members().entrySet()) {
            Json value = member.getValue();
            if (!value.isPresent()) continue;
            switch (member.getKey()) {
                case "viewport" -> state.viewport = rectangle(value);
                case "scissor" -> state.scissor = rectangle(value);
                case "depth" -> state.depth = Words.COMPARISON.read(value);
                case "depth_write" -> state.depthWrite = value.flag(true);
                case "depth_range" -> state.depthRange = floats(value, 2);
                case "cull" -> state.cull = Words.FACE.read(value);
                case "front" -> state.front = Words.WINDING.read(value);
                case "polygon_offset" -> state.polygonOffset = floats(value, 2);
                case "color_mask" -> state.colorMask = mask(value);
                case "clip_distances" -> state.clipDistances = (int) value.whole(0, 8);
                case "restart_index" -> state.restartIndex = value.whole(0, 0xffffffffL);
                case "stencil" -> state.stencil = stencil(value);
                case "stencil_back" -> state.stencilBack = stencil(value);
                case "blend" -> state.blend = blending(value);
                default -> throw value.error("not a known state");
            }
        }
        if (state.stencil == null || state.stencilBack == null) {
            state.stencilBack = state.stencil;
        }
        return state;
    }

    private static StencilFace stencil(Json json) {
        return new StencilFace(
                Words.COMPARISON.read(json.get("func"), "always"),
                Math.min(json.get("ref").count(0), 255),
                json.get("mask").count(255) & 255,
                json.get("write_mask").count(255) & 255,
                Words.STENCIL_OPERATION.read(json.get("fail"), "keep"),
                Words.STENCIL_OPERATION.read(json.get("depth_fail"), "keep"),
                Words.STENCIL_OPERATION.read(json.get("pass"), "keep"));
    }

    private static Blending blending(Json json) {
        String src = Words.FACTOR.read(json.get("src"), "one");
        String dst = Words.FACTOR.read(json.get("dst"), "zero");
        String op = Words.EQUATION.read(json.get("op"), "add");
        return new Blending(
                src,
                dst,
                op,
                Words.FACTOR.read(json.get("src_alpha"), src),
                Words.FACTOR.read(json.get("dst_alpha"), dst),
                Words.EQUATION.read(json.get("op_alpha"), op),
                json.get("color").isPresent() ? floats(json.get("color"), 4) : new float[4]);
    }

    private static int[] rectangle(Json json) {
        List<Json> items = exactly(4, json);
        int[] rectangle = new int[4];
        for (int i = 0; i < 4; i++) {
            rectangle[i] = (int) items.get(i).whole(i < 2 ? Integer.MIN_VALUE : 0, Integer.MAX_VALUE);
        }
        return rectangle;
    }

    private static boolean[] mask(Json json) {
        List<Json> items = exactly(4, json);
        boolean[] mask = new boolean[4];
        for (int i = 0; i < 4; i++) {
            mask[i] = items.get(i).flag(true);
        }
        return mask;
    }

    static float @Nullable [] floatsOrNull(Json json, int length) {
        return json.isPresent() ? floats(json, length) : null;
    }

    private static float[] floats(Json json, int length) {
        exactly(length, json);
        return floats(json);
    }

    static float[] floats(Json json) {
        double[] numbers = json.numbers();
        float[] floats = new float[numbers.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) numbers[i];
        }
        return floats;
    }

    private static List<Json> exactly(int length, Json json) {
        List<Json> items = json.items();
        if (items.size() != length) {
            throw json.error("expected " + length + " values, found " + items.size());
        }
        return items;
    }
}
