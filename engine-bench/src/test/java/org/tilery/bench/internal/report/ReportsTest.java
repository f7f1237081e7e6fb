package org.tilery.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tilery.bench.internal.results.Examples.results;
import static org.tilery.bench.internal.results.Examples.row;
import static org.tilery.bench.internal.results.Examples.scene;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tilery.bench.internal.results.Results;

class ReportsTest {
    private static Results timed(String name, double... iterationsMs) {
        return results(scene(name, row(1, 1, "aa", iterationsMs)));
    }

    @Test
    void aScenesNameStaysTextInThePageTheChartAndTheCsv() {
        Results results = timed("=<b>\"a\",&.obj", 1, 1, 1);
        assertThat(Page.of(results, Map.of())).doesNotContain("<b>").contains("=&lt;b&gt;&quot;a&quot;,&amp;.obj");
        assertThat(BarCharts.peer(results, 1).orElseThrow()).doesNotContain("<b>");
        assertThat(Csv.of(results)).contains("\r\n1,\"'=<b>\"\"a\"\",&.obj\",tilery,");
    }

    @Test
    void aRowWithMoreThreadsThanCoresIsMarked() {
        assertThat(Summary.text(results(scene("s", row(1, 1, "aa", 1, 1, 1), row(128, 9, "aa", 1, 1, 1)))))
                .contains(" *128 ", "* More threads than");
    }

    @Test
    void aDifferenceCountsOnlyIfItIsSignificantAndLarge() {
        Results before = timed("s", 10, 10.01, 9.99, 10, 10);
        assertThat(Comparison.of(before, timed("s", 8, 8.1, 7.9, 8, 8))).contains("-20.0%", "1 faster, 0 slower");
        assertThat(Comparison.of(before, timed("s", 12, 12.1, 11.9, 12, 12))).contains("0 faster, 1 slower");
        assertThat(Comparison.of(before, timed("s", 7, 17, 9, 15, 12))).contains("+20.0%", "1 within noise");
        assertThat(Comparison.of(before, timed("s", 10.3, 10.31, 10.29, 10.3, 10.3)))
                .contains("1 within noise");
    }

    @Test
    void runsWithNothingInCommonCannotBeCompared() {
        assertThatThrownBy(() -> Comparison.of(timed("a", 1, 1, 1), timed("b", 1, 1, 1)))
                .hasMessageContaining("share no row");
    }
}
