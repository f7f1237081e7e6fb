package org.tilery.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point. Exits with 0 on success, 1 when the work fails, and 2 for a wrong call. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (args.length > 1 && args[0].equals("render")) {
            HeadStart.begin();
        }
        Charset charset = Charset.defaultCharset();
        System.exit(run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args));
    }

    /** Runs one command in this JVM and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return parserFor(args).setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError e) {
            return Failures.report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a subcommand's annotations is slow in a cold JVM, so a call that names one loads no other. */
    private static CommandLine parserFor(String[] args) {
        // The converters for these types would otherwise be loaded by reflection at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        CommandLine root = new CommandLine(rootCommand());
        boolean named = args.length > 0 && Subcommands.NAMES.contains(args[0]);
        boolean needsAll = !named || args[0].equals("completion");
        for (String name : Subcommands.NAMES) {
            if (needsAll || name.equals(args[0])) {
                root.addSubcommand(name, withHelp(new CommandLine(Subcommands.create(name))));
            }
        }
        return root.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler(Failures.HANDLER)
                .setExecutionExceptionHandler(Failures.HANDLER);
    }

    private static CommandSpec rootCommand() {
        CommandSpec root = CommandSpec.create().name("tilery").version(version());
        root.addOption(helpOption());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .description("A tile-based 3D renderer for the CPU.")
                .synopsisSubcommandLabel("COMMAND")
                .footer(
                        "",
                        "Examples:",
                        "  tilery demo                                  render a built-in scene",
                        "  tilery render model.glb -o model.png         render a model",
                        "  tilery bench --quick --threads 1,2 -o out    measure this machine",
                        "  tilery render --help                         list a command's options",
                        "",
                        "Exit codes: 0 done, 1 failed, 2 wrong call. JAVA_OPTS passes flags to the JVM, and",
                        "TILERY_DEBUG=1 adds a stack trace to a failure.");
        return root;
    }

    private static CommandLine withHelp(CommandLine command) {
        if (command.getCommandSpec().findOption("--help") == null) {
            command.getCommandSpec().addOption(helpOption());
        }
        for (CommandLine nested : command.getSubcommands().values()) {
            withHelp(nested);
        }
        return command;
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return "tilery " + (version == null ? "(unpackaged)" : version) + " on Java " + Runtime.version();
    }
}
