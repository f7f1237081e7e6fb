package org.tilery.bench.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that was measured of one scene.
 *
 * @param peerDifference how far the worst frame is from the peer's
 */
public record SceneResult(
        String name,
        String description,
        List<Series> series,

        @Nullable PixelDifference peerDifference) {
    /** The engine's strong-scaling series. */
    public List<Series> strong() {
        return series.stream()
                .filter(it -> it.renderer().equals(Series.ENGINE) && it.scaling() == Series.Scaling.STRONG)
                .toList();
    }

    public Optional<Double> peerRatio(int threads) {
        return series.get(0).at(threads).map(Row::peerRatio);
    }

    /** What is wrong with its pictures. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        List<String> checksums = strong().stream()
                .flatMap(it -> it.rows().stream())
                .map(Row::checksum)
                .distinct()
                .toList();
        if (checksums.size() > 1) {
            faults.add(name + ": the pictures differ across the sweep, with the checksums " + checksums);
        }
        if (peerDifference != null && !peerDifference.isWithinLimits()) {
            faults.add(String.format(
                    Locale.ROOT,
                    "%s: the picture is not llvmpipe's (%.2f%% of pixels off, mean error %.2f), so it has no ratio",
                    name,
                    100 * peerDifference.shareOff(),
                    peerDifference.meanError()));
        }
        return faults;
    }
}
