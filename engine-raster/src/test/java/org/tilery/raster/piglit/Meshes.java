package org.tilery.raster.piglit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.tilery.core.Buffer;
import org.tilery.core.ComponentType;
import org.tilery.core.Mesh;
import org.tilery.core.VertexAttribute;
import org.tilery.shader.AttributeInfo;
import org.tilery.shader.Program;
import org.tilery.shader.ScalarType;

/** The geometry of a test's draws. */
final class Meshes {
    private final Program program;
    private final Map<String, VertexAttribute> columns = new HashMap<>();
    private float[] color = {1, 1, 1, 1};

    /** Reads {@code [vertex data]}, whose columns are called {@code name/type/size}. */
    Meshes(Program program, List<String> vertexData) {
        this.program = program;
        List<Command> rows = vertexData.stream().skip(1).map(Command::new).toList();
        for (String column :
                vertexData.isEmpty() ? new String[0] : vertexData.get(0).split("\\s+", -1)) {
            String[] parts = column.split("/", -1);
            int size = Integer.parseInt(parts[2]);
            ScalarType scalar = ScalarType.valueOf(parts[1].toUpperCase(Locale.ROOT));
            int[] words = rows.stream()
                    .flatMapToInt(row -> IntStream.of(row.bits(scalar, size)))
                    .toArray();
            ComponentType type = scalar == ScalarType.FLOAT
                    ? ComponentType.F32
                    : scalar == ScalarType.INT ? ComponentType.I32 : ComponentType.U32;
            columns.put(parts[0], VertexAttribute.of(Buffer.of(words), type, size));
        }
    }

    void setColor(float[] value) {
        color = value;
    }

    /** The vertex data; a shader may also work from {@code gl_VertexID} alone. */
    Mesh.Builder arrays(int count) {
        return mesh(columns).count(count);
    }

    /** Four vertices in the order of a strip. Each array holds x, y, width and height. */
    Mesh.Builder rectangle(float[] position, float[] texture) {
        Map<String, VertexAttribute> attributes = new HashMap<>();
        for (AttributeInfo input : program.attributes()) {
            if (input.name().equals("piglit_texcoord") || input.name().equals(Legacy.TEXTURE_COORDINATE)) {
                attributes.put(input.name(), corners(texture));
            } else if (input.name().equals(Legacy.POSITION)
                    || (input.location() == 0 && !input.name().equals(Legacy.COLOR))) {
                attributes.put(input.name(), corners(position));
            }
        }
        return mesh(attributes).count(4);
    }

    private Mesh.Builder mesh(Map<String, VertexAttribute> given) {
        Mesh.Builder mesh = Mesh.builder();
        for (AttributeInfo input : program.attributes()) {
            float[] current = input.name().equals(Legacy.COLOR) ? color : new float[] {0, 0, 0, 1};
            mesh.attribute(input.name(), given.getOrDefault(input.name(), VertexAttribute.constant(current)));
        }
        return mesh;
    }

    private static VertexAttribute corners(float[] area) {
        float right = area[0] + area[2];
        float top = area[1] + area[3];
        float[] corners = {area[0], area[1], right, area[1], area[0], top, right, top};
        return VertexAttribute.of(Buffer.of(corners), ComponentType.F32, 2);
    }
}
