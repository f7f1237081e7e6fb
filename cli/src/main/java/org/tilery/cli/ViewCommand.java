package org.tilery.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tilery.cli.viewer.Viewer;
import org.tilery.core.Limits;
import org.tilery.raster.Device;
import org.tilery.scene.Model;
import org.tilery.scene.ModelLoader;
import org.tilery.scene.Shot;
import org.tilery.view.LiveWindow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows a model in a window. */
@Command(
        name = "view",
        description = "Show a model in a window, to orbit, animate and inspect.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Drag to orbit, drag with the right button or Shift to pan, and turn the wheel to zoom.",
            "Keys: W wireframe, D depth, H heat maps, S statistics, + and - threads, Space pause,",
            "A next animation, R reset the camera, F1 help, Esc close.",
            "",
            "Examples:",
            "  tilery view fox.glb --animation Run",
            "  tilery view part.stl --up z --size 1280x720"
        })
@SuppressWarnings("NullAway.Init")
final class ViewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A glTF, GLB, OBJ, STL or PLY file.")
    private Path input;

    @Mixin
    private RenderOptions options;

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads at first (default: one a core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Arguments.checked(spec, () -> Device.builder().threads(threads));
        Shot shot = options.shot(spec, Limits.MAX_TEXTURE_SIZE);
        String file = Printable.of(input.toString());
        if (!LiveWindow.hasDisplay()) {
            throw new IOException("there is no display to open a window on; 'tilery render " + file
                    + " -o picture.png' writes a picture instead");
        }
        Model model = ModelLoader.builder().confined(options.confine()).build().load(input);
        for (String warning : model.warnings()) {
            spec.commandLine().getErr().println("tilery: warning: " + file + ": " + warning);
        }
        try (Viewer viewer = new Viewer(model, shot, threads)) {
            LiveWindow.show(Printable.of(input.getFileName() + " - Tilery"), viewer::newPanel);
        }
        return 0;
    }
}
