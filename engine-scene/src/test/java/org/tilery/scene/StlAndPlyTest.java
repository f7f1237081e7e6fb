package org.tilery.scene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.scene.Fixtures.corners;
import static org.tilery.scene.Fixtures.geometry;
import static org.tilery.scene.Fixtures.load;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.scene.Geometry.Attribute;

class StlAndPlyTest {
    private static final float[] CORNERS = {0, 0, 0, 1, 0, 0, 0, 2, 3};
    private static final String FACET =
            "facet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 2 3\nendloop\nendfacet\n";
    private static final String XYZ = "property float x\nproperty float y\nproperty float z\n";

    @TempDir
    Path folder;

    static byte[] binaryStl(int claimed, int extraBytes) {
        ByteBuffer bytes = Fixtures.littleEndian(134 + extraBytes).put("solid trap\n".getBytes(ISO_8859_1));
        bytes.position(80).putInt(claimed).position(96).asFloatBuffer().put(CORNERS);
        return bytes.array();
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,7", "0,0"})
    void readsBinaryStlThatStartsWithSolid(int claimed, int extraBytes) throws IOException {
        Model model = load(folder, "a.STL", binaryStl(claimed, extraBytes));
        assertThat(model.format()).isEqualTo("binary STL");
        assertThat(corners(geometry(model), Attribute.POSITION)).containsExactly(CORNERS);
    }

    @Test
    void readsSeveralSolidsInAnySpellingAndSharesTheirVertices() throws IOException {
        String text = "solid my facet part\n" + FACET + "endsolid my part\nSOLID "
                + FACET.toUpperCase(Locale.ROOT).replace('\n', '\t') + "ENDSOLID";
        Geometry geometry = geometry(load(folder, "a.stl", text.getBytes(UTF_16)));
        assertThat(geometry.positions()).containsExactly(CORNERS);
        assertThat(geometry.indices()).containsExactly(0, 1, 2, 0, 1, 2);
    }

    @Test
    void checksCountsAgainstTheFileSize() {
        assertThatThrownBy(() -> load(folder, "a.stl", binaryStl(-1, 0)))
                .hasMessageEndingWith(
                        "a.stl: byte 80: the header counts 4294967295 triangles, but the file has room for 1");
        assertThatThrownBy(() -> load(
                        folder,
                        "a.ply",
                        "ply\nformat ascii 1.0\nelement vertex 200000000\n" + XYZ + "end_header\n0 0 0\n"))
                .hasMessageEndingWith(
                        "a.ply: line 3: the header counts 200000000 of \"vertex\", but the file is too short for them");
    }

    @Test
    void namesWhereAFileBreaksOff() {
        assertThatThrownBy(() -> load(folder, "a.stl", "solid\n" + FACET.substring(0, 43)))
                .hasMessageEndingWith("line 4: the file ends inside a facet");
        assertThatThrownBy(() -> load(
                        folder,
                        "a.ply",
                        "ply\nelement vertex 1\n" + XYZ
                                + "element face 1\nproperty list uchar int vertex_index\nend_header\n0 0 0\n3 0 0 5\n"))
                .hasMessageEndingWith("line 10: vertex 5 does not exist; the file has 1");
    }

    /** The first byte of the data is a line feed, which must not be taken for the end of the header's last line. */
    @ParameterizedTest
    @CsvSource({"little,1", "big,1", "little,2", "big,3"})
    void readsBinaryPlyWithPropertiesInAnyOrder(String order, int lineEnding) throws IOException {
        String header = "ply\nformat binary_" + order
                + "_endian 1.0\nelement vertex 3\nproperty uchar blue\nproperty double z\n"
                + "property list ushort short junk\nproperty int16 y\nproperty ushort red\nproperty float x\nproperty uint8 green\n"
                + "element face 1\nproperty list uchar uint vertex_indices\nend_header\n";
        ByteBuffer bytes =
                ByteBuffer.allocate(500).order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.replace("\n", lineEnding == 1 ? "\n" : lineEnding == 2 ? "\r\n" : "\r")
                .getBytes(ISO_8859_1));
        for (int i = 0; i < CORNERS.length; i += 3) {
            bytes.put((byte) '\n').putDouble(CORNERS[i + 2]).putShort((short) 1).putShort((short) 7);
            bytes.putShort((short) CORNERS[i + 1])
                    .putShort((short) -1)
                    .putFloat(CORNERS[i])
                    .put((byte) 128);
        }
        bytes.put((byte) 3).putInt(0).putInt(1).putInt(2);
        Geometry geometry = geometry(load(folder, "a.ply", Arrays.copyOf(bytes.array(), bytes.position())));
        assertThat(corners(geometry, Attribute.POSITION)).containsExactly(CORNERS);
        assertThat(corners(geometry, Attribute.COLOR)).startsWith(new float[] {1, 0.2159f, 0.0030f, 1}, within(1e-4f));
    }

    @Test
    void readsAPointCloud() throws IOException {
        Geometry cloud = geometry(load(
                folder,
                "a.ply",
                "ply\nformat ascii 1.0\nelement vertex 3\n" + XYZ + "element face 0\nend_header\n0 0 0\n1 0 0\n0 2 3"));
        assertThat(cloud.kind()).isEqualTo(Geometry.Kind.POINTS);
        assertThat(cloud.positions()).containsExactly(CORNERS);
    }

    @Test
    void readsFaceColoursAndStrips() throws IOException {
        String start = "ply\nformat ascii 1.0\nelement vertex 4\n" + XYZ;
        String vertices = "end_header\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n";
        String face =
                "element face 1\nproperty list uchar int vertex_indices\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n";
        assertThat(corners(
                        geometry(load(folder, "a.ply", start + face + vertices + "4 0 1 3 2 0 255 0")),
                        Attribute.COLOR))
                .hasSize(24)
                .endsWith(0, 1, 0, 1);
        String strips = "element tristrips 1\nproperty list int int vertex_indices\n";
        assertThat(corners(
                        geometry(load(folder, "a.ply", start + strips + vertices + "5 0 1 2 3 -1")), Attribute.NORMAL))
                .containsExactly(new float[] {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1}, within(1e-6f));
    }
}
