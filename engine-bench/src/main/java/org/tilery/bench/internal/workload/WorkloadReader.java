package org.tilery.bench.internal.workload;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.json.Json;
import org.tilery.bench.internal.workload.Workload.Attribute;
import org.tilery.bench.internal.workload.Workload.Clears;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Filter;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Indices;
import org.tilery.bench.internal.workload.Workload.Pass;
import org.tilery.bench.internal.workload.Workload.Shaders;
import org.tilery.bench.internal.workload.Workload.Target;
import org.tilery.core.Limits;

/** Reads a folder that holds {@code workload.json} and {@code data.bin}, in version 1 of the format. */
public final class WorkloadReader {
    private static final int FORMAT = 1;

    private final Map<String, ByteBuffer> buffers = new HashMap<>();
    private final Map<String, Shaders> programs = new HashMap<>();
    private final Map<String, Image> images = new HashMap<>();
    private final Map<String, Geometry> meshes = new HashMap<>();
    private final StateReader states = new StateReader();

    private WorkloadReader() {}

    /** Reads a workload; a fault in its content is an {@link IllegalArgumentException} that names the place. */
    public static Workload read(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new IOException(folder + ": expected the folder that holds workload.json, not a file");
        }
        Json document = Json.read(folder.resolve("workload.json"));
        Json format = document.get("format");
        if (format.count() != FORMAT) {
            throw format.error("version " + format.count() + " is not supported; this Tilery reads version " + FORMAT);
        }
        Path data = folder.resolve("data.bin");
        if (Files.size(data) > Limits.MAX_BUFFER_BYTES) {
            throw new IOException(
                    data + ": it has " + Files.size(data) + " bytes, and the limit is " + Limits.MAX_BUFFER_BYTES);
        }
        return new WorkloadReader().read(document, Files.readAllBytes(data));
    }

    private Workload read(Json document, byte[] data) {
        document.get("buffers").members().forEach((name, json) -> buffers.put(name, slice(json, data)));
        document.get("programs").members().forEach((name, json) -> programs.put(name, program(name, json)));
        document.get("textures").members().forEach((name, json) -> images.put(name, image(json)));
        document.get("meshes").members().forEach((name, json) -> meshes.put(name, mesh(json)));
        List<Pass> passes = new ArrayList<>();
        for (Json pass : document.get("passes").items()) {
            passes.add(pass(pass));
        }
        List<Map<String, float[]>> frames = new ArrayList<>();
        for (Json frame : document.get("frames").items()) {
            frames.add(uniforms(frame));
        }
        if (frames.isEmpty()) {
            frames.add(Map.of());
        }
        int samples = document.get("samples").count(1);
        if (samples != 1 && samples != 4) {
            throw document.get("samples").error("expected 1 or 4, found " + samples);
        }
        return new Workload(size(document.get("width")), size(document.get("height")), samples, passes, frames);
    }

    private static ByteBuffer slice(Json json, byte[] data) {
        int offset = json.get("offset").count();
        int length = json.get("length").count();
        if ((long) offset + length > data.length) {
            throw json.error("ends at byte " + ((long) offset + length) + ", but data.bin has " + data.length);
        }
        return ByteBuffer.wrap(data).slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Shaders program(String name, Json json) {
        Map<String, String> stages = new LinkedHashMap<>();
        for (Map.Entry<String, Json> stage : json.members().entrySet()) {
            stages.put(Words.STAGE.check(stage.getKey(), json), stage.getValue().text());
        }
        return new Shaders(name, stages);
    }

    private Image image(Json json) {
        boolean cube = Words.KIND.read(json.get("kind"), "2d").equals("cube");
        int width = size(json.get("width"));
        int height = size(json.get("height"));
        List<ByteBuffer> levels = new ArrayList<>();
        for (Json name : json.get("levels").items()) {
            ByteBuffer texels = find(buffers, name, "buffer");
            int level = levels.size();
            long needed = (cube ? 24L : 4L) * Math.max(1, width >> level) * Math.max(1, height >> level);
            if (texels.capacity() < needed) {
                throw name.error("the level needs " + needed + " bytes, but its buffer has " + texels.capacity());
            }
            levels.add(texels);
        }
        Filter filter = new Filter(
                Words.MIN_FILTER.read(json.get("min"), "linear"),
                Words.MAG_FILTER.read(json.get("mag"), "linear"),
                Words.WRAP.read(json.get("wrap"), "repeat"),
                json.get("compare").isPresent() ? Words.COMPARISON.read(json.get("compare")) : null);
        return new Image(cube, width, height, Words.FORMAT.read(json.get("format"), "rgba8"), levels, filter);
    }

    private Geometry mesh(Json json) {
        List<Attribute> attributes = new ArrayList<>();
        for (Json attribute : json.get("attributes").items()) {
            attributes.add(new Attribute(
                    attribute.get("location").count(),
                    find(buffers, attribute.get("buffer"), "buffer"),
                    Words.ATTRIBUTE_TYPE.read(attribute.get("type"), "f32"),
                    attribute.get("normalized").flag(false),
                    (int) attribute.get("size").whole(1, 4),
                    attribute.get("stride").count(0),
                    attribute.get("offset").count(0),
                    attribute.get("divisor").count(0)));
        }
        return new Geometry(
                Words.TOPOLOGY.read(json.get("topology"), "triangles"),
                json.get("count").count(),
                json.get("patch_vertices").count(3),
                indices(json.get("indices")),
                attributes);
    }

    private @Nullable Indices indices(Json json) {
        if (!json.isPresent()) return null;
        return new Indices(find(buffers, json.get("buffer"), "buffer"), Words.INDEX_TYPE.read(json.get("type")));
    }

    private Pass pass(Json json) {
        Json clear = json.get("clear");
        Clears clears = new Clears(
                StateReader.floatsOrNull(clear.get("color"), 4),
                clear.get("depth").isPresent() ? (float) clear.get("depth").number() : null,
                clear.get("stencil").isPresent() ? clear.get("stencil").count() & 255 : null);
        List<Draw> draws = new ArrayList<>();
        for (Json draw : json.get("draws").items()) {
            draws.add(draw(draw));
        }
        return new Pass(target(json.get("target")), clears, draws);
    }

    private @Nullable Target target(Json json) {
        if (!json.isPresent()) return null;
        List<Image> colors = new ArrayList<>();
        for (Json name : json.get("color").items()) {
            colors.add(find(images, name, "texture"));
        }
        Image depth = json.get("depth").isPresent() ? find(images, json.get("depth"), "texture") : null;
        if (colors.isEmpty() && depth == null) {
            throw json.error("a target needs a colour or a depth texture");
        }
        return new Target(colors, depth);
    }

    private Draw draw(Json json) {
        Map<String, Image> textures = new LinkedHashMap<>();
        for (Map.Entry<String, Json> sampler : json.get("textures").members().entrySet()) {
            textures.put(sampler.getKey(), find(images, sampler.getValue(), "texture"));
        }
        return new Draw(
                find(programs, json.get("program"), "program"),
                find(meshes, json.get("mesh"), "mesh"),
                states.read(json.get("state")),
                textures,
                json.get("instances").count(1),
                uniforms(json.get("uniforms")),
                StateReader.floatsOrNull(json.get("bounds"), 6));
    }

    private static Map<String, float[]> uniforms(Json json) {
        Map<String, float[]> uniforms = new LinkedHashMap<>();
        for (Map.Entry<String, Json> uniform : json.members().entrySet()) {
            uniforms.put(uniform.getKey(), StateReader.floats(uniform.getValue()));
        }
        return uniforms;
    }

    private static int size(Json json) {
        return (int) json.whole(1, Limits.MAX_TEXTURE_SIZE);
    }

    private static <T> T find(Map<String, T> table, Json name, String kind) {
        T found = table.get(name.text());
        if (found == null) {
            throw name.error("there is no " + kind + " named '" + name.text() + "'");
        }
        return found;
    }
}
