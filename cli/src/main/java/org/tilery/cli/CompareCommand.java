package org.tilery.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tilery.bench.internal.report.Comparison;
import org.tilery.bench.internal.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tilery bench compare}. */
@Command(
        name = "compare",
        description = "Say which differences between two runs are beyond the noise.",
        footer = "%nExample:%n  tilery bench compare before after")
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "A", description = "A results.json, or the folder that holds it.")
    private Path first;

    @Parameters(index = "1", paramLabel = "B", description = "The run to hold against it.")
    private Path second;

    @Override
    public Integer call() throws IOException {
        String comparison = Comparison.of(Results.read(first), Results.read(second));
        spec.commandLine().getOut().println(Printable.layout(comparison));
        return 0;
    }
}
