package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Limits;
import org.tilery.raster.Device;
import org.tilery.samples.Catalog;
import org.tilery.samples.Demo;
import org.tilery.samples.Gallery;
import org.tilery.scene.PictureFormat;
import org.tilery.view.LiveWindow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the samples, and renders one to a file or a window. */
@Command(
        name = "demo",
        description = "Render a built-in scene or a sample, and say where the picture is.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  tilery demo",
            "  tilery demo --list",
            "  tilery demo terrain -o wallpaper.jpg --size 2560x1440",
            "  tilery demo shadow-volumes --window"
        })
@SuppressWarnings("NullAway.Init")
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The sample (default: showcase).")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The PNG or JPEG to write (default: NAME.png, or demo.png).")
    private @Nullable Path output;

    @Option(names = "--window", description = "Show the sample live. Escape closes the window.")
    private boolean window;

    @Option(names = "--list", description = "Name the samples.")
    private boolean list;

    @Option(names = "--gallery", paramLabel = "DIR", description = "Write a small JPEG of every sample, or of NAME.")
    private @Nullable Path gallery;

    @Option(names = "--size", paramLabel = "WxH", description = "The picture's or window's size (default: 1280x720).")
    private String size = "1280x720";

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException, InterruptedException {
        refuseConflicts();
        PrintWriter out = spec.commandLine().getOut();
        if (list) {
            list(out);
            return 0;
        }
        Demo demo = name == null ? Catalog.showcase() : find(name);
        int[] sides = Arguments.checked(spec, () -> Arguments.size(size, Limits.MAX_TEXTURE_SIZE));
        Path file = output != null ? output : Path.of((name == null ? "demo" : demo.name()) + ".png");
        PictureFormat format = Arguments.checked(spec, () -> PictureFormat.of(file));
        if (window && !LiveWindow.hasDisplay()) {
            throw new IllegalStateException("there is no display for a window; without --window, demo writes a file");
        }
        try (Device device =
                Arguments.checked(spec, () -> Device.builder().threads(threads)).build()) {
            if (window) {
                demo.live().run(device, sides[0], sides[1]);
            } else if (gallery != null) {
                Files.createDirectories(gallery);
                for (Demo each : name == null ? Catalog.all() : List.of(demo)) {
                    out.println("Wrote " + Gallery.write(each, device, gallery).toAbsolutePath());
                }
            } else {
                format.write(List.of(demo.still().render(device, sides[0], sides[1])), file);
                out.println("Wrote " + file.toAbsolutePath());
            }
        }
        return 0;
    }

    private void refuseConflicts() {
        refuseTogether("--output", "--window", "--list", "--gallery");
        refuseTogether("--list", "--gallery", "--size");
        if (list && name != null) {
            throw new ParameterException(spec.commandLine(), "--list takes no NAME");
        }
    }

    private void refuseTogether(String... options) {
        List<String> given = new ArrayList<>();
        for (String option : options) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                given.add(option);
            }
        }
        if (given.size() > 1) {
            throw new ParameterException(spec.commandLine(), String.join(" and ", given) + " do not go together");
        }
    }

    private Demo find(String wanted) {
        return Catalog.find(wanted).orElseThrow(() -> {
            List<String> alike = Catalog.all().stream()
                    .map(Demo::name)
                    .filter(known -> known.contains(wanted.toLowerCase(Locale.ROOT)))
                    .toList();
            String hint = alike.isEmpty() ? "'tilery demo --list' names them" : "try " + String.join(" or ", alike);
            return new ParameterException(spec.commandLine(), "there is no sample '" + wanted + "'; " + hint);
        });
    }

    private static void list(PrintWriter out) {
        for (Catalog.Chapter chapter : Catalog.chapters()) {
            out.println(chapter.title());
            for (Demo demo : chapter.demos()) {
                out.printf("  %-19s%s%n", demo.name(), demo.summary());
            }
        }
    }
}
