package org.tilery.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes glTF for tests. Accessor 0 is a triangle, and single quotes stand for double ones. */
final class GltfBuilder {
    static final String NODE = "'nodes':[{'mesh':0}],";
    static final String MESH = "'meshes':[{'primitives':[{'attributes':{'POSITION':0}}]}]";

    private final ByteBuffer data = Fixtures.littleEndian(4096);
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();

    GltfBuilder() {
        floats("VEC3", 3, 0, 0, 0, 1, 0, 0, 0, 1, 0);
    }

    /** Adds a view and an accessor of floats. */
    GltfBuilder floats(String type, int count, float... values) {
        ByteBuffer bytes = Fixtures.littleEndian(4 * values.length);
        bytes.asFloatBuffer().put(values);
        return view("", bytes.array())
                .accessor("'bufferView':" + (views.size() - 1) + ",'componentType':5126,'type':'" + type + "','count':"
                        + count);
    }

    GltfBuilder view(String extra, byte... bytes) {
        views.add("{'buffer':0," + extra + "'byteOffset':" + data.position() + ",'byteLength':" + bytes.length + "}");
        data.put(bytes).position((data.position() + 3) & -4);
        return this;
    }

    GltfBuilder accessor(String members) {
        accessors.add("{" + members + "}");
        return this;
    }

    String json(String members) {
        return json("'uri':'" + Fixtures.dataUri(Arrays.copyOf(data.array(), data.position())) + "',", members);
    }

    private String json(String uri, String members) {
        return ("{'asset':{'version':'2.0'},'buffers':[{" + uri + "'byteLength':" + data.position()
                        + "}],'bufferViews':" + views + ",'accessors':" + accessors + "," + members + "}")
                .replace('\'', '"');
    }

    byte[] glb(String members) {
        byte[] json = json("", members).getBytes(UTF_8);
        ByteBuffer file = Fixtures.littleEndian(28 + json.length + data.position());
        file.put("glTF".getBytes(UTF_8)).putInt(2).putInt(file.capacity());
        file.putInt(json.length).put("JSON".getBytes(UTF_8)).put(json);
        return file.putInt(data.position())
                .put("BIN\0".getBytes(UTF_8))
                .put(data.array(), 0, data.position())
                .array();
    }
}
