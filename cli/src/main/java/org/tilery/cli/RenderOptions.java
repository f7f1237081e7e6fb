package org.tilery.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Antialiasing;
import org.tilery.scene.Environment;
import org.tilery.scene.ModelException;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Shot;
import org.tilery.scene.Style;
import org.tilery.scene.ToneMapping;
import org.tilery.scene.Transparency;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say what picture to take of a model. Commands mix them in, and get a {@link Shot}. */
final class RenderOptions {
    @Option(names = "--size", paramLabel = "WxH", description = "The picture's size (default: 1024x768).")
    private @Nullable String size;

    @Option(names = "--samples", paramLabel = "N", description = "Samples in a pixel: 1 or 4 (default).")
    private int samples = 4;

    @Option(
            names = "--background",
            paramLabel = "COLOR",
            description = "A name such as white, #RRGGBB, R,G,B, transparent or environment (default: slate grey).")
    private @Nullable String background;

    @Option(
            names = "--view",
            paramLabel = "YAW,PITCH",
            description =
                    "Degrees around and above the model; 0,0 is the front (default: 30,20, or facing a flat one).")
    private @Nullable String view;

    @Option(names = "--up", paramLabel = "AXIS", description = "The model's up axis: x, y (default), z, -x, -y or -z.")
    private String up = "y";

    @Option(
            names = "--camera",
            paramLabel = "NAME",
            description = "Use a camera of the file, by name or number from 0.")
    private @Nullable String camera;

    @Option(names = "--time", paramLabel = "SECONDS", description = "Pose the model at a time (default: at rest).")
    private @Nullable Double time;

    @Option(
            names = "--animation",
            paramLabel = "NAME",
            description = "The animation to play, by name or number from 0.")
    private @Nullable String animation;

    @Option(names = "--turntable", paramLabel = "N", description = "One turn in N frames: a GIF, or numbered pictures.")
    private int turntable = 1;

    @Option(names = "--wireframe", description = "Draw the triangles' edges.")
    private boolean wireframe;

    @Option(names = "--depth", description = "Draw distance as grey: white is near, and black far.")
    private boolean depth;

    @Option(names = "--environment", paramLabel = "HDR", description = "Light with a Radiance panorama, or with none.")
    private @Nullable String environment;

    @Option(names = "--exposure", paramLabel = "FACTOR", description = "Multiply all light (default: 1).")
    private double exposure = 1;

    @Option(
            names = "--tone-mapping",
            paramLabel = "CURVE",
            description = "neutral (default), filmic, reinhard or none.")
    private ToneMapping toneMapping = ToneMapping.NEUTRAL;

    @Option(names = "--antialiasing", paramLabel = "FILTER", description = "none (default), fxaa or smaa.")
    private Antialiasing antialiasing = Antialiasing.NONE;

    @Option(names = "--transparency", paramLabel = "ORDER", description = "sorted (default) or peeled.")
    private Transparency transparency = Transparency.SORTED;

    @Option(names = "--point-size", paramLabel = "PIXELS", description = "The side of a point (default: 3).")
    private int pointSize = RenderSettings.DEFAULT.pointSize();

    @Option(names = "--confine", description = "Follow references only inside each model's folder.")
    private boolean confine;

    boolean confine() {
        return confine;
    }

    /** Returns the shot. A value out of range, such as a side above {@code longestSide}, is a wrong call. */
    Shot shot(CommandSpec spec, int longestSide) throws ModelException {
        Shot.Builder shot = Arguments.checked(spec, () -> parse(longestSide));
        if (environment != null && !environment.equals("studio")) {
            shot.environment(environment.equals("none") ? Environment.none() : Environment.load(Path.of(environment)));
        }
        return shot.build();
    }

    private Shot.Builder parse(int longestSide) {
        if ((wireframe && depth) || (view != null && camera != null)) {
            throw new IllegalArgumentException(
                    (wireframe && depth ? "--wireframe and --depth" : "--view and --camera") + " exclude each other");
        }
        Shot.Builder shot = Shot.builder()
                .up(Arguments.up(up))
                .camera(camera)
                .animation(animation)
                .frames(turntable)
                .settings(settings());
        if (size != null) {
            int[] sides = Arguments.size(size, longestSide);
            shot.size(sides[0], sides[1]);
        }
        if (view != null) {
            double[] angles = Arguments.angles(view);
            shot.view(angles[0], angles[1]);
        }
        return time != null ? shot.time(time) : shot;
    }

    private RenderSettings settings() {
        RenderSettings.Builder settings = RenderSettings.builder()
                .samples(samples)
                .style(wireframe ? Style.WIREFRAME : depth ? Style.DEPTH : Style.SHADED)
                .exposure(exposure)
                .toneMapping(toneMapping)
                .antialiasing(antialiasing)
                .transparency(transparency)
                .pointSize(pointSize);
        if ("environment".equals(background)) {
            settings.showEnvironment(true);
        } else if (background != null || depth) {
            settings.background(Arguments.color(background != null ? background : "black"));
        }
        return settings.build();
    }
}
