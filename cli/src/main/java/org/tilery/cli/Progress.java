package org.tilery.cli;

import java.io.Console;
import java.io.PrintWriter;

/** A bar on the last line of a terminal. Anywhere else it prints nothing. */
final class Progress {
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final int total;
    private final boolean enabled;
    private int shown;

    Progress(PrintWriter terminal, int total, boolean enabled) {
        this.terminal = terminal;
        this.total = total;
        this.enabled = enabled;
    }

    /** Returns whether the process talks to a terminal. From Java 22 to 24 there is a console even when it does not. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot tell whether there is a terminal", e);
        }
    }

    void show(int done) {
        if (enabled) {
            int filled = (int) ((long) WIDTH * done / total);
            String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
            shown = line.length();
            terminal.append('\r').append(line).flush();
        }
    }

    /** Wipes the bar, so that a message can take its line. */
    void hide() {
        if (shown > 0) {
            terminal.append('\r').append(" ".repeat(shown)).append('\r').flush();
            shown = 0;
        }
    }
}
