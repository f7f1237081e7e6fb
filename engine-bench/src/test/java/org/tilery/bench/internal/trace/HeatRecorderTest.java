package org.tilery.bench.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tilery.raster.PassObserver;

class HeatRecorderTest {
    @Test
    void sumsThePassesOfTheLastSizeAndCountsWholeQuads() {
        HeatRecorder recorder = new HeatRecorder();
        List<HeatMap> maps = recorder.record(() -> {
            PassObserver shadow = recorder.begin(64, 64);
            PassObserver first = recorder.begin(3, 2);
            shadow.block(0, 0, 0xffff);
            first.block(0, 0, 1 << 4); // x = 1, y = 0
            first.tile(0, 0, 2, 5000);
            recorder.begin(3, 2).block(0, 0, 1 << 4 | 1 << 9); // and x = 2, y = 1
        });
        assertThat(maps).extracting(HeatMap::name).containsExactly("overdraw", "quad-overdraw", "tile-time");
        assertThat(maps.get(0).values()).containsExactly(0, 2, 0, 0, 0, 1);
        assertThat(maps.get(1).values()).containsExactly(2, 2, 1, 2, 2, 1);
        assertThat(maps.get(2).values()).containsExactly(5, 5, 0, 5, 5, 0);
    }

    @Test
    void thePictureHasTheBottomRowLast() {
        HeatMap map = new HeatMap("m", "", 1, 2, new float[] {4, 0}, 0, 4);
        assertThat(map.image().getRGB(0, 1) & 0xffffff).isEqualTo(HeatMap.color(1));
        assertThat(map.image().getRGB(0, 0) & 0xffffff).isEqualTo(HeatMap.color(0));
    }
}
