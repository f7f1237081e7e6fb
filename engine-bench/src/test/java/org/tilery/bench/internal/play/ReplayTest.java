package org.tilery.bench.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.bench.internal.json.Json;
import org.tilery.bench.internal.scenes.BuiltInScene;
import org.tilery.bench.internal.trace.ChromeTrace;
import org.tilery.bench.internal.trace.HeatMap;
import org.tilery.bench.internal.trace.Simulator;
import org.tilery.bench.internal.trace.Trace;
import org.tilery.bench.internal.workload.Mosaic;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.WorkloadReader;
import org.tilery.raster.Device;

class ReplayTest {
    /** Three draws of one program: bottom left, bottom right with no uniforms of its own, and the top row. */
    private static final String WORKLOAD = """
            {"format": 1, "width": 2, "height": 2,
             "buffers": {"b": {"offset": 2, "length": 6}},
             "programs": {"p": {
               "vertex": "#version 330\\nin vec2 a; void main() { gl_Position = vec4(a - 1.0, 0, 1); }",
               "fragment": "#version 330\\nuniform float uRed; uniform int uBlue; out vec4 c; void main() { c = vec4(uRed, 0, uBlue, 1); }"}},
             "meshes": {"m": {"count": 3, "attributes": [{"location": 0, "buffer": "b", "type": "u8", "size": 2}]}},
             "passes": [{"clear": {"color": [0, 1, 0, 1]}, "draws": [
               {"program": "p", "mesh": "m", "state": {"viewport": [0, 0, 1, 1]}, "uniforms": {"uBlue": [1], "uAbsent": [1]}},
               {"program": "p", "mesh": "m", "state": {"scissor": [1, 0, 1, 1]}},
               {"program": "p", "mesh": "m", "state": {"viewport": [0, 1, 2, 1]}, "uniforms": {"uBlue": [0]}}]}],
             "frames": [{"uRed": [0]}, {"uRed": [1]}]}
            """;

    @TempDir
    Path folder;

    private Workload read(String json) throws IOException {
        Files.writeString(folder.resolve("workload.json"), json);
        Files.write(folder.resolve("data.bin"), new byte[] {9, 9, 0, 0, 4, 0, 0, 4});
        return WorkloadReader.read(folder);
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static BufferedImage picture(Workload workload, Device.Builder device) {
        try (Player player = new EnginePlayer(new Script(workload, new Resources()), device)) {
            player.play(0);
            return player.picture();
        }
    }

    @Test
    void uniformsCarryOverStateDoesNotAndTheTopRowComesFirst() throws IOException {
        try (Replay replay = new Replay(read(WORKLOAD), Device.builder().threads(2))) {
            replay.measure(0, 3);
            replay.save(folder.resolve("out"));
            Files.writeString(folder.resolve("report.json"), replay.report());
        }
        assertThat(pixels(ImageIO.read(folder.resolve("out/frame-0.png").toFile())))
                .containsExactly(0xff000000, 0xff000000, 0xff0000ff, 0xff0000ff);
        assertThat(pixels(ImageIO.read(folder.resolve("out/frame-1.png").toFile())))
                .containsExactly(0xffff0000, 0xffff0000, 0xffff00ff, 0xffff00ff);
        Json report = Json.read(folder.resolve("report.json"));
        assertThat(report.get("loop_ms").numbers()).hasSize(3);
        assertThat(report.get("per_frame").get("draws").count()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format": 1             | "format": 2             | format: version 2 is not supported
            "width": 2              | "width": 0              | width: expected a whole number from 1 to 16384
            "height": 2,            |                         | height: missing; expected a number
            "length": 6             | "length": 7             | buffers.b: ends at byte 9, but data.bin has 8
            "u8"                    | "u9"                    | meshes.m.attributes[0].type: unknown word 'u9'
            "meshes": {"m"          | "meshes": {"n"          | passes[0].draws[0].mesh: there is no mesh named 'm'
            "scissor": [1, 0, 1, 1] | "scissor": [1]          | passes[0].draws[1].state.scissor: expected 4 values
            "scissor"               | "scisor"                | state.scisor: not a known state
            "uRed": [1]             | "uRed": ["1"]           | frames[1].uRed[0]: expected a number
            "count": 3,             | "count": 3              | workload.json:6: not valid JSON
            """)
    void aFaultIsNamedWithItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> read(WORKLOAD.replace(good, bad == null ? "" : bad)))
                .hasMessageContaining("workload.json")
                .hasMessageContaining(message);
    }

    @Test
    void aMosaicRepeatsThePictureAndTheWork() throws IOException {
        Workload one = read(WORKLOAD);
        Workload six = Mosaic.of(one, 6);
        assertThat(six.primitives()).isEqualTo(6 * one.primitives());
        BufferedImage grid = picture(six, Device.builder());
        assertThat(List.of(grid.getWidth(), grid.getHeight())).containsExactly(6, 4);
        int[] expected = pixels(picture(one, Device.builder()));
        for (int cell = 0; cell < 6; cell++) {
            assertThat(pixels(grid.getSubimage(cell % 3 * 2, cell / 3 * 2, 2, 2)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(Setting.class)
    void noSettingChangesThePicture(Setting setting) {
        String value =
                switch (setting) {
                    case TILE_SIZE -> "16";
                    case BATCH_SIZE -> "512";
                    case SPLIT -> "1";
                    case TILE_ORDER -> "morton";
                    case BIN_QUEUE -> "locked";
                    case WAIT -> "park";
                    case HIERARCHICAL_Z, HZB, SHADE_LAST -> "off";
                    case TIER -> "interpreter";
                };
        Workload leaves = BuiltInScene.FOLIAGE.build(96, 54);
        assertThat(pixels(picture(leaves, setting.apply(Device.builder().threads(2), value))))
                .isEqualTo(pixels(picture(leaves, Device.builder().threads(1))));
    }

    @Test
    void aRealTraceIsWrittenAndSimulated() throws IOException {
        Script script = new Script(BuiltInScene.FILL.build(256, 144), new Resources());
        List<Trace> frames =
                Probes.trace(script, Device.builder().threads(1), 1).get(0);
        Trace frame = frames.get(1);
        Simulator simulator = new Simulator(frame);
        assertThat(simulator.predictNanos(1)).isEqualTo(simulator.workNanos());
        assertThat(simulator.criticalPathNanos()).isPositive().isLessThan(simulator.workNanos());

        ChromeTrace.write(folder.resolve("trace.json"), Map.of("\"}\n.obj", frames));
        List<Json> events =
                Json.read(folder.resolve("trace.json")).get("traceEvents").items();
        assertThat(events)
                .extracting(event -> event.get("args").get("name").text(""))
                .contains("\"}\n.obj");
        assertThat(events).extracting(event -> event.get("name").text()).contains("frame 3", "geometry", "tiles");
    }

    @Test
    void overdrawCountsEachDrawOverAPixel() throws IOException {
        Workload twice = read(WORKLOAD.replace("[0, 1, 2, 1]", "[0, 0, 1, 2]"));
        List<HeatMap> maps = Probes.heatMaps(new Script(twice, new Resources()), Device.builder());
        assertThat(maps.get(0).values()).containsExactly(2, 1, 1, 0);
        assertThat(maps.get(1).values()).containsOnly(3);
    }
}
