package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.tilery.bench.internal.results.Machine;
import org.tilery.bench.internal.scenes.StageScene;
import org.tilery.bench.internal.sweep.StageCost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tilery bench stages}. */
@Command(
        name = "stages",
        description = "Measure each stage of the pipeline on one thread, in nanoseconds and bytes for each item.",
        footer = "%nExample:%n  tilery bench stages sampling blending")
final class StagesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STAGE", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    private List<StageScene> stages = List.of();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        out.printf("%s%n%n%-9s %9s %8s %8s%n", Machine.current().summary(), "stage", "ns", "+/-", "bytes");
        for (StageScene stage : stages.isEmpty() ? List.of(StageScene.values()) : stages) {
            StageCost cost = StageCost.measure(stage);
            out.printf(
                    Locale.ROOT,
                    "%-9s %9.2f %8.2f %8.3f  a %s: %s%n",
                    stage,
                    cost.nanos(),
                    cost.errorNanos(),
                    cost.allocatedBytes(),
                    stage.item,
                    stage.description);
        }
        return 0;
    }
}
