package org.tilery.bench.internal.workload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tilery.bench.internal.json.Damage;
import org.tilery.bench.internal.play.EnginePlayer;
import org.tilery.bench.internal.play.Player;
import org.tilery.bench.internal.play.Resources;
import org.tilery.bench.internal.play.Script;
import org.tilery.raster.Device;

/** The sample is in version 1 of the format, and must stay as it is. */
class StoredWorkloadTest {
    @TempDir
    Path folder;

    private byte[] sample;

    @BeforeEach
    void copyTheSample() throws IOException {
        sample = WorkloadFuzzer.sample("workload.json");
        assertThat(WorkloadFuzzer.parse(folder, sample)).isTrue();
    }

    /** Four colours go through a target to the left half of the screen, where two instances each add a fifth. */
    @Test
    void versionOneStillDrawsItsPicture() throws IOException {
        Script script = new Script(WorkloadReader.read(folder), new Resources());
        try (Player player = new EnginePlayer(script, Device.builder().threads(1))) {
            player.play(0);
            int black = 0xff000000;
            assertThat(player.picture().getRGB(0, 0, 4, 2, null, 0, 4))
                    .containsExactly(0xff000066, 0xff666666, black, black, 0xff660000, 0xff006600, black, black);
        }
    }

    @Test
    void anyValueInAnyPlaceIsPlayableOrRefused() throws IOException {
        int refused = 0;
        List<String> copies = Damage.eachValue(new String(sample, UTF_8));
        for (String damaged : copies) {
            refused += WorkloadFuzzer.parse(folder, damaged.getBytes(UTF_8)) ? 0 : 1;
        }
        assertThat(refused).isStrictlyBetween(copies.size() / 3, copies.size());
    }

    @Test
    void aUniformWithOneBracketIsAnUnknownOne() throws IOException {
        String json = new String(sample, UTF_8).replace("\"uGain[0]\"", "\"uGain0]\"");
        assertThat(WorkloadFuzzer.parse(folder, json.getBytes(UTF_8))).isTrue();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void dataPastTheLimitIsNotRead() throws IOException {
        try (RandomAccessFile data =
                new RandomAccessFile(folder.resolve("data.bin").toFile(), "rw")) {
            data.setLength(3L << 30);
        }
        assertThatThrownBy(() -> WorkloadReader.read(folder)).hasMessageContainingAll("data.bin", "the limit is");
    }

    @Test
    void whatIsNoSoundJsonIsRefusedByName() throws IOException {
        assertRefused("{\"format\": 1, \"format\": 1}", "workload.json:1: not valid JSON: Duplicate field 'format'");
        assertRefused("[".repeat(100_000), "exceeds the maximum allowed (200)");
        assertRefused("\0\0\0{xxxx", "workload.json: not valid JSON: Invalid UTF-32");
    }

    private void assertRefused(String json, String message) throws IOException {
        Files.writeString(folder.resolve("workload.json"), json);
        assertThatThrownBy(() -> WorkloadReader.read(folder)).hasMessageContaining(message);
    }
}
