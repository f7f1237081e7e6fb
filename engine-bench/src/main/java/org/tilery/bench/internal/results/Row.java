package org.tilery.bench.internal.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One measured point. Amounts are means for a frame.
 *
 * @param oversubscribed whether there were more threads than cores
 * @param warm whether the JIT compiler had gone quiet before the measurement
 * @param trianglesPerSecond of those submitted, including the culled
 * @param pixelsPerSecond of the screen
 * @param speedUp throughput against the series' first row, which counts as its number of threads
 * @param peerRatio the peer's time divided by this one
 * @param checksum the CRC-32 of all frames' pixels
 * @param stageMs summed over the workers
 */
public record Row(
        int threads,
        boolean oversubscribed,
        boolean warm,
        int width,
        int height,
        Timing frame,
        double trianglesPerSecond,
        double pixelsPerSecond,
        double speedUp,
        double efficiency,
        @Nullable Double allocatedBytes,
        @Nullable Double peerRatio,
        String checksum,
        Map<String, Double> stageMs,
        Map<String, Double> counters) {}
