package org.tilery.raster.piglit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.PolygonMode;
import org.tilery.core.ProvokingVertex;
import org.tilery.core.Texture;
import org.tilery.core.Topology;
import org.tilery.raster.ComputePass;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.DrawRange;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.shader.Program;
import org.tilery.shader.ShaderException;
import org.tilery.shader.Stage;

/** Plays the commands of one test through the public API. A failure is an {@link AssertionError}. */
final class Playback {
    private static final int WINDOW = 250;
    private static final String CLIP_PLANE = "GL_CLIP_PLANE";

    private final Context context;
    private final Program program;
    private final Inputs inputs;
    private final Meshes meshes;
    private final Probes probes;
    private final Pipeline.@Nullable Builder state;
    private @Nullable Pipeline pipeline;
    private Framebuffer target;
    private float[] projection = new Matrix4f().get(new float[16]);
    private float[] clearColor = new float[4];
    private float clearDepth = 1;
    private final float[][] levels = {{1, 1, 1, 1}, {1, 1}};
    private int patchVertices = 3;
    private int clipMask;

    private Playback(Script script, Program program, Context context) {
        this.context = context;
        this.program = program;
        this.inputs = new Inputs(program, context);
        this.meshes = new Meshes(program, script.vertexData());
        this.probes = new Probes(context, inputs);
        this.state =
                script.has(Stage.COMPUTE) ? null : Pipeline.builder(program).clipDistanceMask(0);
        Framebuffer.Builder window = Framebuffer.builder(WINDOW, WINDOW);
        for (String requirement : script.requirements()) {
            Command line = new Command(requirement);
            window = line.accept("SIZE") ? Framebuffer.builder(line.integer(), line.integer()) : window;
        }
        this.target = window.color(Format.RGBA8).depth(Format.DEPTH24_STENCIL8).build();
    }

    static void play(Script script, Device device) {
        Program.Builder sources = Legacy.program(script);
        if (script.commands().contains("link error")) {
            expectRefusal(sources);
            return;
        }
        Program program = sources.build();
        try (Context context = device.newContext()) {
            Playback playback = new Playback(script, program, context);
            script.commands().forEach(line -> playback.follow(new Command(line)));
            context.finish();
        }
    }

    /** Each shader must compile, except that recursion may be refused that early. */
    private static void expectRefusal(Program.Builder sources) {
        try {
            sources.check();
        } catch (ShaderException e) {
            if (!e.reason().contains("recursive")) {
                throw e;
            }
        }
        assertThrows(ShaderException.class, sources::build, "the program should not link");
    }

    private void follow(Command command) {
        if (inputs.follow(command) || probes.follow(command, target) || followState(command)) {
            return;
        }
        if (command.accept("clear color")) {
            clearColor = command.floats(4);
        } else if (command.accept("clear depth")) {
            clearDepth = command.floats(1)[0];
        } else if (command.accept("clear")) {
            Clear clear = Clear.color(clearColor[0], clearColor[1], clearColor[2], clearColor[3]);
            context.beginPass(target, target.hasDepth() ? clear.depth(clearDepth) : clear)
                    .close();
        } else if (command.accept("draw arrays")) {
            drawArrays(command);
        } else if (command.accept("draw")) {
            drawRectangle(command);
        } else if (command.accept("compute")) {
            try (ComputePass pass = context.beginCompute()) {
                pass.use(inputs.bind(projection))
                        .dispatch(program, command.integer(), command.integer(), command.integer());
            }
        } else if (command.accept("fb tex 2d")) {
            Texture texture = inputs.units.texture(command.integer());
            target = Framebuffer.builder(texture.width(), texture.height())
                    .color(texture)
                    .noDepth()
                    .build();
        } else if (!command.accept("link success") && !command.accept("hint")) {
            throw command.failure("the runner lacks this command");
        }
    }

    private boolean followState(Command command) {
        if (command.accept("enable")) {
            enable(command, true);
        } else if (command.accept("disable")) {
            enable(command, false);
        } else if (command.accept("ortho")) {
            float[] box = command.hasMore() ? command.floats(4) : new float[] {0, target.width(), 0, target.height()};
            projection =
                    new Matrix4f().ortho(box[0], box[1], box[2], box[3], -1, 1).get(new float[16]);
        } else if (command.accept("frustum")) {
            float[] box = command.floats(6);
            projection = new Matrix4f()
                    .frustum(box[0], box[1], box[2], box[3], box[4], box[5])
                    .get(new float[16]);
        } else if (command.accept("color")) {
            meshes.setColor(command.floats(4));
        } else if (command.accept("patch parameter vertices")) {
            patchVertices = command.integer();
        } else if (command.accept("patch parameter default level")) {
            int which = command.word().equals("outer") ? 0 : 1;
            levels[which] = command.floats(levels[which].length);
            change().tessellationLevels(levels[0], levels[1]);
        } else if (command.accept("provoking vertex")) {
            change().provokingVertex(command.constant(ProvokingVertex.class));
        } else if (command.accept("polygon mode GL_FRONT_AND_BACK")) {
            change().polygonMode(command.constant(PolygonMode.class));
        } else {
            return command.accept("shade model smooth");
        }
        return true;
    }

    /** A shader's point size always applies, and two-sided colours matter only to tests that are skipped. */
    private void enable(Command command, boolean on) {
        String capability = command.word();
        if (capability.startsWith(CLIP_PLANE)) {
            int bit = 1 << Integer.parseInt(capability.substring(CLIP_PLANE.length()));
            clipMask = on ? clipMask | bit : clipMask & ~bit;
            change().clipDistanceMask(clipMask);
        } else if (capability.equals("GL_DEPTH_TEST") && on) {
            change().depthTest(Compare.LESS);
        } else if (!capability.equals("GL_PROGRAM_POINT_SIZE") && !capability.equals("GL_VERTEX_PROGRAM_TWO_SIDE")) {
            throw command.failure("the runner lacks this capability");
        }
    }

    private Pipeline.Builder change() {
        pipeline = null;
        return requireNonNull(state);
    }

    private void drawArrays(Command command) {
        boolean instanced = command.accept("instanced");
        Topology topology = command.constant(Topology.class);
        DrawRange range = DrawRange.of(command.integer(), command.integer());
        Mesh.Builder mesh = meshes.arrays(range.first() + range.count());
        draw(
                topology == Topology.PATCHES ? mesh.patches(patchVertices) : mesh.topology(topology),
                range.withInstances(instanced ? command.integer() : 1));
    }

    private void drawRectangle(Command command) {
        boolean instanced = command.accept("instanced");
        command.accept("rect");
        boolean inPixels = command.accept("ortho");
        boolean patch = command.accept("patch");
        boolean textured = command.accept("tex");
        int instances = instanced ? command.integer() : 1;
        float[] area = command.floats(4);
        for (int i = 0; inPixels && i < area.length; i++) {
            area[i] = (float) (2.0 * area[i] / (i % 2 == 0 ? target.width() : target.height()) - (i < 2 ? 1 : 0));
        }
        Mesh.Builder mesh = meshes.rectangle(area, textured ? command.floats(4) : new float[4]);
        draw(
                patch ? mesh.patches(4) : mesh.topology(Topology.TRIANGLE_STRIP),
                DrawRange.of(0, 4).withInstances(instances));
    }

    private void draw(Mesh.Builder mesh, DrawRange range) {
        pipeline = pipeline == null ? change().build() : pipeline;
        try (RenderPass pass = context.beginPass(target)) {
            pass.use(inputs.bind(projection)).draw(pipeline, mesh.build(), range);
        }
    }
}
