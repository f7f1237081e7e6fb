package org.tilery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.scene.Bitmap;

/** The commands render, info, demo and bench visibility. */
class RenderCommandTest {
    private static final String QUAD = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nf 1/1 2/1 3/1 4/1\n";

    @TempDir
    Path folder;

    private Path quad;
    private Path png;

    @BeforeEach
    void writeModel() throws IOException {
        quad = write("quad.obj", QUAD);
        png = folder.resolve("out.png");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Call render(Path input, Path output, String options) {
        List<Object> args = new ArrayList<>(List.of("render", input, "-o", output));
        args.addAll(Arrays.asList(((options.contains("--size") ? "" : "--size 24x16 ") + options)
                .trim()
                .split(" ")));
        return Call.of(args.toArray());
    }

    private BufferedImage picture(Path input, String options) throws IOException {
        Call call = render(input, png, options);
        assertThat(call.exit()).as(call.err()).isZero();
        return ImageIO.read(png.toFile());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"transparent|00000000", "white|ffffffff", "#f80|ffff8800", "102030|ff102030", "1,2,3|ff010203"})
    void rendersOnAnyBackground(String background, String argb) throws IOException {
        BufferedImage picture = picture(quad, "--background " + background);
        assertThat(picture.getWidth()).isEqualTo(24);
        assertThat(picture.getRGB(0, 0)).isEqualTo(Integer.parseUnsignedInt(argb, 16));
        assertThat(picture.getRGB(12, 8)).isNotEqualTo(picture.getRGB(0, 0));
    }

    @Test
    void turnsTheModelByViewAndUpAxis() throws IOException {
        assertThat(picture(quad, "--background none --view -90,0").getRGB(9, 8)).isZero();
        assertThat(picture(quad, "--background none --view 0,-90 --up -z").getRGB(9, 8))
                .isNotZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--size 0x5",
                "--size 99999x5",
                "--size big",
                "--samples 3",
                "--view 10",
                "--up w",
                "--background puce",
                "--turntable 0",
                "--threads 0",
                "--time NaN",
                "--wireframe --depth",
                "--format gif"
            })
    void refusesAWrongCall(String options) {
        assertThat(render(quad, png, options).exit()).isEqualTo(2);
        assertThat(png).doesNotExist();
    }

    @Test
    void reportsABadFileInOneLine() throws IOException {
        Path bad = write("bad.obj", "v 0 0 0\nf 1 2 3");
        Call call = render(bad, png, "");
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err().lines())
                .containsExactly("tilery: " + bad + ": line 2: vertex 3 does not exist; the file has 1");
        assertThat(render(quad, png, "--camera 0").err()).contains("quad.obj: there is no camera \"0\"");
    }

    @Test
    void rendersAFolderWithoutClashesAndGoesOnPastABadFile() throws IOException {
        for (String name : List.of("in/a/x.obj", "in/b/X.obj", "in/y.obj", "in/z.obj")) {
            write(name, QUAD);
        }
        write("in/y.stl", "solid\nfacet\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendfacet\nendsolid");
        write("in/broken.ply", "nonsense");
        Call call = render(folder.resolve("in"), folder.resolve("new/out"), "--threads 2");
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err().lines()).singleElement().asString().contains("broken.ply: line 1");
        assertThat(folder.resolve("new/out").toFile().list())
                .containsExactlyInAnyOrder("a_x.obj.png", "b_X.obj.png", "y.obj.png", "y.stl.png", "z.png");
    }

    @Test
    void writesATurntableAsFramesOrAGif() {
        assertThat(render(quad, folder.resolve("t.jpg"), "--turntable 2").exit())
                .isZero();
        assertThat(render(quad, folder.resolve("t.gif"), "--turntable 2 --stats")
                        .out())
                .contains("1 of 1 objects drawn");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("quad.obj", "t-000.jpg", "t-001.jpg", "t.gif");
    }

    @Test
    void followsReferencesOutsideUnlessConfinedAndNeverOverwritesThem() throws IOException {
        Path model = write("models/a.obj", "mtllib a.mtl\nusemtl m\n" + QUAD);
        write("models/a.mtl", "newmtl m\nmap_Kd ../red.png");
        Bitmap.of(1, 1, new int[] {0xffff0000}).write(folder.resolve("red.png"));
        assertThat(picture(model, "--tone-mapping none").getRGB(12, 8) & 0xffff).isZero();
        assertThat(render(model, png, "--confine").err()).contains("warning", "outside the model's folder");
        assertThat(render(model, folder.resolve("red.png"), "").err()).contains("will not overwrite");
        assertThat(ImageIO.read(folder.resolve("red.png").toFile()).getWidth()).isEqualTo(1);
    }

    @Test
    void describesAModelWithItsNamesAsText() throws IOException {
        write("a.mtl", "newmtl evil\u001b[2Jname\nmap_Kd lost.png");
        Call call = Call.of("info", write("a.obj", "mtllib a.mtl\nusemtl evil\u001b[2Jname\n" + QUAD));
        assertThat(call.out())
                .contains(
                        "triangles:  2",
                        "(-1, -1, 0) to (1, 1, 0)",
                        "\"evil?[2Jname\": blinn-phong",
                        "\"lost.png\" is left out")
                .doesNotContain("\u001b");
    }

    @Test
    void showsProgressOnOneLine() {
        StringWriter terminal = new StringWriter();
        Progress progress = new Progress(new PrintWriter(terminal), 3, true);
        progress.show(1);
        assertThat(terminal).hasToString("\r[##########--------------------] 1/3");
    }

    @Test
    void rendersTheDemoAndSaysWhere() throws IOException {
        assertThat(Call.of("demo", "-o", png, "--size", "64x36").out()).contains(png.toString());
        assertThat(Arrays.stream(Bitmap.of(ImageIO.read(png.toFile())).argb())
                        .distinct()
                        .count())
                .isGreaterThan(500);
    }

    @Test
    void drawsTheSameCityWithEveryKindOfOcclusionCulling() {
        Call call = Call.of("bench", "visibility", "--objects", 300, "--size", "64x36", "--seconds", 0);
        assertThat(call.out().lines().skip(1)).hasSize(6).allMatch(line -> line.endsWith("same"));
    }
}
