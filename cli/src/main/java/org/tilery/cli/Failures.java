package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.tilery.shader.ShaderException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into one line on standard error, and an exit code. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
    static final Failures HANDLER = new Failures();

    private Failures() {}

    @Override
    public int handleParseException(ParameterException wrongCall, String[] args) {
        CommandLine command = wrongCall.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
            return ExitCode.USAGE;
        }
        command.getErr().println("tilery: " + wrongCall.getMessage());
        UnmatchedArgumentException.printSuggestions(wrongCall, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        return report(failure, command.getErr());
    }

    static int report(Throwable failure, PrintWriter err) {
        err.println("tilery: " + describe(failure));
        if (System.getenv("TILERY_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return ExitCode.SOFTWARE;
    }

    /** The cause in a user's words. Only a compiler's diagnostics take more than one line. */
    static String describe(Throwable failure) {
        String message = failure.getMessage();
        if (failure instanceof UncheckedIOException && failure.getCause() instanceof IOException cause) {
            return cause.toString().equals(message) ? describe(cause) : oneLine(String.valueOf(message));
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; allow more with, for example, JAVA_OPTS=-Xmx8g";
        }
        if (failure instanceof FileSystemException file && file.getReason() == null) {
            return oneLine(message + ": " + reason(file));
        }
        if (message == null || isBug(failure)) {
            return oneLine("internal error: " + failure + " (TILERY_DEBUG=1 shows where)");
        }
        return failure instanceof ShaderException ? Printable.layout(message) : oneLine(message);
    }

    private static String reason(FileSystemException failure) {
        if (failure instanceof NoSuchFileException) return "no such file or folder";
        if (failure instanceof AccessDeniedException) return "permission denied";
        if (failure instanceof FileAlreadyExistsException) return "a file of that name is in the way";
        if (failure instanceof NotDirectoryException) return "not a folder";
        return failure.getClass().getSimpleName();
    }

    private static boolean isBug(Throwable failure) {
        return failure instanceof NullPointerException
                || failure instanceof IndexOutOfBoundsException
                || failure instanceof ClassCastException;
    }

    private static String oneLine(String text) {
        return Printable.of(text.strip().replaceAll("\\s*\\R\\s*", " "));
    }
}
