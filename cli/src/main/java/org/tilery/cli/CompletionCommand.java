package org.tilery.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code tilery completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in Bash and Zsh.",
        footer = "%nExample:%n  source <(tilery completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash("tilery", spec.root().commandLine()));
        return 0;
    }
}
