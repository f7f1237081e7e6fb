package org.tilery.spark.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.tilery.cli.Main;

/** The jar's entry point for {@code spark-submit}. It takes the arguments of {@code tilery farm}. */
public final class FarmMain {
    private FarmMain() {}

    public static void main(String[] args) {
        List<String> words = new ArrayList<>(List.of("farm"));
        words.addAll(List.of(args));
        Charset charset = Charset.defaultCharset();
        int exit = Main.run(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                words.toArray(String[]::new));
        // A cluster manager takes a driver that exits by itself, even with 0, for one that has crashed.
        if (exit != 0) {
            System.exit(exit);
        }
    }
}
