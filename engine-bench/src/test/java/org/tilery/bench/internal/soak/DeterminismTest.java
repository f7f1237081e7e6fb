package org.tilery.bench.internal.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.IntBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.raster.BinQueue;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.KernelTier;
import org.tilery.raster.TileOrder;
import org.tilery.raster.WaitStrategy;

/** No setting changes a bit of a frame. */
class DeterminismTest {
    private static final int SCENES = Integer.getInteger("tilery.scenes", 12);
    private static final Props PROPS =
            new Props(Long.getLong("tilery.seed", 1), Integer.getInteger("tilery.pipelines", 16));
    private static final List<RandomScene.Outcome> EXPECTED = render(Soak.reference(), SCENES);

    private static List<RandomScene.Outcome> render(Device.Builder settings, int scenes) {
        try (Device device = settings.build()) {
            Context context = device.newContext();
            return LongStream.range(0, scenes)
                    .mapToObj(seed -> RandomScene.render(PROPS, seed, context))
                    .toList();
        }
    }

    private static void assertSameFrames(Device.Builder settings, int scenes) {
        List<RandomScene.Outcome> frames = render(settings, scenes);
        for (int i = 0; i < scenes; i++) {
            assertTrue(
                    frames.get(i).equals(EXPECTED.get(i)),
                    "scene " + i + ": " + frames.get(i).differenceFrom(EXPECTED.get(i)));
        }
    }

    @Test
    void theScenesAreNotBlank() {
        IntBuffer depths = EXPECTED.get(0).depth().duplicate().asIntBuffer();
        assertThat(IntStream.range(0, depths.limit())
                        .map(depths::get)
                        .distinct()
                        .count())
                .isGreaterThan(100);
        assertThat(EXPECTED).anyMatch(frame -> frame.samples().stream().anyMatch(samples -> samples > 0));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 64, 4096, true, true, true",
        "2, 16, 64, true, false, false",
        "2, 128, 4096, false, true, false",
        "7, 32, 16, false, false, true",
        "7, 64, 300, true, true, true"
    })
    void threadsTilesAndShortcutsChangeNothing(
            int threads, int tile, int batch, boolean hierarchicalZ, boolean hzb, boolean shadeLast) {
        assertSameFrames(
                Device.builder()
                        .threads(threads)
                        .tileSize(tile)
                        .batchSize(batch)
                        .kernelTier(KernelTier.INTERPRETER)
                        .hierarchicalZ(hierarchicalZ)
                        .hzb(hzb)
                        .shadeLast(shadeLast),
                SCENES);
    }

    @Test
    void theExperimentsChangeNothing() {
        assertSameFrames(
                Device.builder()
                        .threads(3)
                        .kernelTier(KernelTier.INTERPRETER)
                        .geometryThreads(1)
                        .tileOrder(TileOrder.MORTON)
                        .binQueue(BinQueue.LOCKED)
                        .waitStrategy(WaitStrategy.PARK),
                SCENES);
    }

    /** Vector code is very slow until the JVM has compiled it, so this takes fewer scenes. */
    @Test
    void theVectorTierChangesNothing() {
        assertSameFrames(Device.builder().threads(2).kernelTier(KernelTier.VECTOR), Math.max(1, SCENES / 6));
    }

    @Test
    void aShortSoakFindsNoWrongFrame() throws InterruptedException {
        assertEquals(
                3 * 16,
                Soak.run(new Soak.Plan(2, Duration.ofHours(1), 16, 16, 7, 8, KernelTier.INTERPRETER), progress -> {}));
    }
}
