package org.tilery.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tilery.core.Limits;
import org.tilery.raster.Device;
import org.tilery.samples.Showcase;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.SceneRenderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Renders the built-in scene. */
@Command(
        name = "demo",
        description = "Render a built-in scene, and say where the picture is.",
        sortOptions = false,
        footer = {"", "Examples:", "  tilery demo", "  tilery demo -o wallpaper.jpg --size 2560x1440"})
@SuppressWarnings("NullAway.Init")
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The PNG or JPEG to write (default: demo.png).")
    private Path output = Path.of("demo.png");

    @Option(names = "--size", paramLabel = "WxH", description = "The picture's size (default: 1280x720).")
    private String size = "1280x720";

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException {
        int[] sides = Arguments.checked(spec, () -> Arguments.size(size, Limits.MAX_TEXTURE_SIZE));
        PictureFormat format = Arguments.checked(spec, () -> PictureFormat.of(output));
        try (Device device =
                Arguments.checked(spec, () -> Device.builder().threads(threads)).build()) {
            format.write(List.of(Showcase.render(new SceneRenderer(device), sides[0], sides[1])), output);
        }
        spec.commandLine().getOut().println("Wrote " + output.toAbsolutePath());
        return 0;
    }
}
