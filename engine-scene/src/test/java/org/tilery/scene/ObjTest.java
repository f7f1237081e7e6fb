package org.tilery.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.scene.Fixtures.corners;
import static org.tilery.scene.Fixtures.geometry;
import static org.tilery.scene.Fixtures.load;
import static org.tilery.scene.Fixtures.material;
import static org.tilery.scene.Fixtures.parts;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Wrap;
import org.tilery.scene.Geometry.Attribute;

class ObjTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1.5 0 0\nv 0 2 0\n";
    private static final float[] TRIANGLE_CORNERS = {0, 0, 0, 1.5f, 0, 0, 0, 2, 0};
    /** Two triangles that meet at right angles along the x axis. */
    private static final String FOLD = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n%s\nf 1 2 3\n%s\nf 2 1 4\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRIANGLE + "f -3 -2 -1",
                TRIANGLE + "f 1// 2// 3// # a comment\n",
                TRIANGLE + "f 1 \\\r\n 2 3\n",
                "f 1 2 3\n" + TRIANGLE,
                "V\t0 0 0\rv +15e-1 .0 0.\rv 0 2 0 1\rF 1/0 2/0 3/0\r",
                "# C:\\models\\\nv 0,0 0,0 0,0\nv 1,5 0 0\nv 0\u00A02 0\nf 1 2 3"
            })
    void readsEverySpellingOfOneTriangle(String text) throws IOException {
        assertThat(corners(geometry(load(folder, "a.OBJ", text)), Attribute.POSITION))
                .containsExactly(TRIANGLE_CORNERS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryEncoding(String charset, boolean mark) throws IOException {
        Files.writeString(folder.resolve("m.mtl"), "newmtl caf\u00e9\nKd 1 0 0\n");
        String text = (mark ? "\uFEFF" : "") + TRIANGLE + "mtllib m.mtl\r\nusemtl caf\u00e9\r\nf 1 2 3\r\n";
        Model model = load(folder, "a.obj", text.getBytes(Charset.forName(charset)));
        assertThat(corners(geometry(model), Attribute.POSITION)).containsExactly(TRIANGLE_CORNERS);
        assertThat(material(model).baseColor()).isEqualTo(Rgb.linear(1, 0, 0));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void cutsConcavePolygonsIntoTrianglesOfTheSameArea() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            int count = 4 + random.nextInt(40);
            double[] radii = random.doubles(count, 0.1, 1).toArray();
            StringBuilder text = new StringBuilder();
            StringBuilder face = new StringBuilder("f");
            double area = 0;
            for (int i = 0; i < count; i++) {
                double angle = 2 * Math.PI * i / count;
                text.append("v " + radii[i] * Math.cos(angle) + " " + radii[i] * Math.sin(angle) + " 0\n");
                face.append(' ').append(i + 1);
                area += radii[i] * radii[(i + 1) % count] * Math.sin(2 * Math.PI / count) / 2;
            }
            float[] p =
                    corners(geometry(load(folder, "star.obj", text.append(face).toString())), Attribute.POSITION);
            double sum = 0;
            for (int i = 0; i < p.length; i += 9) {
                sum += Math.abs((p[i + 3] - p[i]) * (p[i + 7] - p[i + 1]) - (p[i + 4] - p[i + 1]) * (p[i + 6] - p[i]))
                        / 2;
            }
            assertThat(sum).isCloseTo(area, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"s 1,s 1,0.7071", "s 1,s 2,1", "s 1,s off,1", "#,#,1"})
    void smoothsWithinAGroupAndKeepsCreasesWithoutOne(String first, String second, float z) throws IOException {
        float[] normals = corners(geometry(load(folder, "fold.obj", FOLD.formatted(first, second))), Attribute.NORMAL);
        assertThat(normals[2]).isCloseTo(z, within(1e-4f));
    }

    @Test
    void readsColoursLinesAndPoints() throws IOException {
        Model model = load(folder, "a.obj", "v 0 0 0 1 0.5 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nl 1 2 3\np 3\n");
        assertThat(parts(model))
                .extracting(
                        part -> part.geometry().kind() + " " + part.geometry().primitiveCount())
                .containsExactly("TRIANGLES 1", "LINES 2", "POINTS 1");
        assertThat(corners(geometry(model), Attribute.COLOR))
                .startsWith(new float[] {1, 0.214f, 0, 1, 1, 1, 1, 1}, within(1e-3f));
    }

    @Test
    void keepsTheDetailOfAModelFarFromTheOrigin() throws IOException {
        Bounds bounds = load(folder, "far.obj", "v 5000000.001 0 0\nv 5000000.003 0 0\nv 5000000.001 1 0\nf 1 2 3")
                .root()
                .worldBounds();
        assertThat(bounds.min().x()).isCloseTo(5000000.001, within(1e-6));
        assertThat(bounds.size().x).isCloseTo(0.002, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Maps/My Wood.png",
                ".\\maps\\my wood.PNG",
                "C:\\Users\\me\\Maps\\My Wood.png",
                "\"Maps/My Wood.png\""
            })
    void findsTexturesAndReadsTheirOptions(String name) throws IOException {
        Bitmap.of(1, 1, new int[] {0xff123456})
                .write(Files.createDirectory(folder.resolve("Maps")).resolve("My Wood.png"));
        Files.writeString(
                folder.resolve("m.mtl"),
                "newmtl m\nTr 1\nmap_Kd -s 2 3 1 -clamp on -o 0.5 0.25 -mm 0 1 " + name + " \n");
        Material material =
                material(load(folder, "a.obj", "mtllib M.MTL\nusemtl m\n" + TRIANGLE + "vt 0 0\nf 1/1 2/1 3/1"));
        TextureMap map = material.textures().get(TextureSlot.BASE_COLOR);
        assertThat(map.image().argb()).containsExactly(0xff123456);
        assertThat(map.wrapU()).isEqualTo(Wrap.CLAMP_TO_EDGE);
        // The file's (0, 0) goes to (0.5, 0.25), and v is turned over on both sides.
        assertThat(map.transform().transformPosition(new Vector2f(0, 1))).isEqualTo(new Vector2f(0.5f, 0.75f));
        assertThat(material.isTransparent()).isFalse();
    }

    @Test
    void warnsOfWhatIsMissing() throws IOException {
        Files.writeString(
                folder.resolve("m.mtl"),
                "newmtl m\nKd red\nmap_Kd gone\u001b[2J.png\nmap_Ks http://example.invalid/a.png\n");
        Model model = load(folder, "a.obj", "mtllib m.mtl lost.mtl\nusemtl m\n" + TRIANGLE + "f 1 2 3");
        assertThat(model.warnings())
                .containsExactly(
                        "m.mtl: line 2: expected a number, but found \"red\"; the line is ignored",
                        "material library \"lost.mtl\" is left out: no such file",
                        "texture \"gone\\u001b[2J.png\" is left out: no such file",
                        "texture \"http://example.invalid/a.png\" is left out: it is a URL, and loading never uses the network");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../secret.png", "link.png"})
    void staysInsideTheFolderUnlessToldOtherwise(String name) throws IOException {
        Bitmap.of(1, 1, new int[] {-1}).write(folder.resolve("secret.png"));
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link.png"), folder.resolve("secret.png"));
        Files.writeString(inner.resolve("m.mtl"), "newmtl m\nmap_Kd " + name);
        Model confined = load(inner, "a.obj", "mtllib m.mtl\nusemtl m\n" + TRIANGLE + "f 1 2 3");
        assertThat(material(confined).textures()).isEmpty();
        assertThat(confined.warnings()).singleElement().asString().endsWith("it lies outside the model's folder");
        assertThat(material(ModelLoader.builder().confined(false).build().load(inner.resolve("a.obj")))
                        .textures())
                .hasSize(1);
        assertThat(material(ModelLoader.builder().confineTo(folder).build().load(inner.resolve("a.obj")))
                        .textures())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f 1 2 4|line 4: vertex 4 does not exist; the file has 3",
                "f 0 1 2|line 4: vertex 0 does not exist; indices start at 1",
                "f -4 1 2|line 4: vertex -4 does not exist; there are 3 so far",
                "v 1 x 3|line 4: expected a number, but found \"x\"",
                "v 1 2|line 4: expected a number, but the line ends",
                "f 1 2 99999999999|line 4: expected a whole number up to 2147483647, but found \"99999999999\""
            })
    void namesThePlaceAndTheCause(String line, String message) {
        assertThatThrownBy(() -> load(folder, "bad.obj", TRIANGLE + line))
                .isInstanceOf(ModelException.class)
                .hasMessage(folder.resolve("bad.obj") + ": " + message);
    }
}
