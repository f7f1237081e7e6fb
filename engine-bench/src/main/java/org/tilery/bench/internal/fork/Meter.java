package org.tilery.bench.internal.fork;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.play.Allocation;
import org.tilery.bench.internal.play.EnginePlayer;
import org.tilery.bench.internal.play.Player;
import org.tilery.raster.Counter;
import org.tilery.raster.Statistics;
import org.tilery.raster.WorkStage;

/** One point's player, and the sums over its measured frames. */
final class Meter {
    final Player player;

    private final Map<String, Double> counters = new LinkedHashMap<>();
    private final Map<String, Double> stageMs = new LinkedHashMap<>();
    private Allocation allocation = new Allocation();
    private long allocated;
    private int played;

    Meter(Player player) {
        this.player = player;
    }

    void playNext() {
        player.play(played++ % player.frames());
    }

    void start() {
        if (player instanceof EnginePlayer engine) {
            engine.statistics(); // Drops what the warm-up counted.
        }
        allocation = new Allocation();
    }

    void stop() {
        allocated += allocation.bytes();
        if (!(player instanceof EnginePlayer engine)) return;
        Statistics sums = engine.statistics();
        for (Counter counter : Counter.values()) {
            counters.merge(counter.name().toLowerCase(Locale.ROOT), (double) sums.count(counter), Double::sum);
        }
        for (WorkStage stage : WorkStage.values()) {
            stageMs.merge(
                    stage.name().toLowerCase(Locale.ROOT), sums.time(stage).toNanos() / 1e6, Double::sum);
        }
    }

    /** Plays every frame once more for the checksum, and saves the pictures if there is a folder for them. */
    Findings.AtPoint finish(@Nullable Path folder) throws IOException {
        CRC32 checksum = new CRC32();
        int width = 0;
        int height = 0;
        for (int frame = 0; frame < player.frames(); frame++) {
            player.play(frame);
            BufferedImage picture = player.picture();
            width = picture.getWidth();
            height = picture.getHeight();
            ByteBuffer row = ByteBuffer.allocate(4 * width);
            for (int y = 0; y < height; y++) {
                row.asIntBuffer().put((int[]) picture.getRaster().getDataElements(0, y, width, 1, null));
                checksum.update(row.array());
            }
            if (folder != null) {
                ImageIO.write(picture, "tiff", Findings.picture(folder, frame).toFile());
            }
        }
        counters.replaceAll((name, sum) -> sum / played);
        stageMs.replaceAll((name, sum) -> sum / played);
        String hex = HexFormat.of().toHexDigits((int) checksum.getValue());
        return new Findings.AtPoint(width, height, hex, allocated / (double) played, counters, stageMs);
    }
}
