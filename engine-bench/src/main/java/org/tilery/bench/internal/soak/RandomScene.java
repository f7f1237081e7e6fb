package org.tilery.bench.internal.soak;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.joml.Matrix4f;
import org.tilery.core.Buffer;
import org.tilery.core.Clear;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Texture;
import org.tilery.raster.Context;
import org.tilery.raster.OcclusionQuery;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Readback;
import org.tilery.raster.RenderPass;
import org.tilery.shader.Stage;

/**
 * One seeded frame: a pass into a texture, and passes that sample it, with updates, queries and conditional draws among
 * their draws. A seed always records the same calls.
 */
public final class RandomScene {
    /** Holds every mesh with up to three instances. */
    private static final float[] BOUNDS = {-1, -1, -1.2f, 1.2f, 1.1f, 1};

    private final Props props;
    private final Context context;
    private final SplittableRandom random;
    private final int direction;
    private final Buffer paint = Buffer.of(new float[] {1, 0.8f, 0.6f, 0.7f});
    private final List<OcclusionQuery> queries = new ArrayList<>();

    /** All that a frame leaves behind. Two frames are the same if their outcomes are equal. */
    public record Outcome(ByteBuffer color, ByteBuffer depth, IntBuffer stencil, List<Long> samples) {
        /** Says where this differs from another, for a message. */
        public String differenceFrom(Outcome other) {
            return "first difference in colour at byte " + color.mismatch(other.color) + ", in depth at byte "
                    + depth.mismatch(other.depth) + ", in stencil at pixel " + stencil.mismatch(other.stencil)
                    + " (-1: none); queries counted " + samples + " and " + other.samples;
        }
    }

    private RandomScene(Props props, long seed, Context context) {
        this.props = props;
        this.context = context;
        random = new SplittableRandom(seed);
        direction = random.nextInt(2);
    }

    /** Draws the frame of a seed, and waits for it. */
    public static Outcome render(Props props, long seed, Context context) {
        RandomScene scene = new RandomScene(props, seed, context);
        Framebuffer screen = scene.record();
        CompletableFuture<ByteBuffer> color = context.readAsync(Readback.bytes(screen.color(0)));
        ByteBuffer depth = context.read(Readback.bytes(screen.depth()));
        IntBuffer stencil = IntBuffer.wrap(context.read(Readback.stencil(screen.depth())));
        return new Outcome(
                color.join(),
                depth,
                stencil,
                scene.queries.stream().map(OcclusionQuery::samples).toList());
    }

    /** Records the frame of a seed, and returns the framebuffer that will hold it. */
    public static Framebuffer record(Props props, long seed, Context context) {
        return new RandomScene(props, seed, context).record();
    }

    private Framebuffer record() {
        Clear clear = Clear.color(0.1f, 0.2f, 0.3f, 1).depth(1 - direction).stencil(1);
        Texture drawn = Texture.builder(48, 40).mipmaps().build();
        pass(Framebuffer.builder(48, 40).color(drawn).build(), clear, props.textures.get(0), 4);
        context.generateMipmaps(drawn);
        Props.Screen formats = any(props.screens);
        Framebuffer screen = Framebuffer.builder(random.nextInt(20, 280), random.nextInt(20, 200))
                .color(formats.color())
                .depth(formats.depth())
                .samples(formats.samples())
                .build();
        pass(screen, clear, drawn, random.nextInt(5, oneIn(4) ? 120 : 30));
        pass(screen, oneIn(4) ? Clear.NONE.depth(0.5f) : Clear.NONE, drawn, random.nextInt(8));
        return screen;
    }

    private void pass(Framebuffer target, Clear clear, Texture texture, int draws) {
        try (RenderPass pass = context.beginPass(target, clear)) {
            pass.shared().buffer("Paint", paint);
            if (oneIn(3)) {
                drawWall(pass);
            }
            for (int i = 0; i < draws; i++) {
                int map = random.nextInt(props.textures.size());
                pass.shared().texture("uMap", map == 0 ? texture : props.textures.get(map), props.samplers.get(map));
                changeState(pass, target);
                if (oneIn(12)) {
                    queries.add(pass.beginQuery());
                    draw(pass);
                    pass.endQuery();
                } else if (!queries.isEmpty() && oneIn(20)) {
                    draw(pass.beginConditional(any(queries)));
                    pass.endConditional();
                } else {
                    draw(pass);
                }
            }
        }
    }

    /** Hides the far half of the scene behind a sloping wall, which gives hierarchical Z and the HZB work to do. */
    private void drawWall(RenderPass pass) {
        Matrix4f toClip = new Matrix4f().translate(0, 0, 0.88f).m02(random.nextFloat(-0.03f, 0.03f));
        pass.uniform("uMvp", toClip).draw(props.pipelines.get(direction).get(0), props.wall);
    }

    private void changeState(RenderPass pass, Framebuffer target) {
        int x = random.nextInt(-8, target.width() / 3);
        int y = random.nextInt(-8, target.height() / 3);
        switch (random.nextInt(24)) {
            case 0 -> pass.viewport(x, y, target.width() - 9, target.height() + 5);
            case 1 -> pass.scissor(x, y, 2 * target.width() / 3, 2 * target.height() / 3);
            case 2, 3 ->
                pass.viewport(0, 0, target.width(), target.height()).scissor(0, 0, target.width(), target.height());
            case 4, 5 -> context.update(paint, 4 * random.nextInt(4), new float[] {random.nextFloat(0.1f, 1)});
            default -> {}
        }
    }

    private void draw(RenderPass pass) {
        Pipeline pipeline = any(props.pipelines.get(direction));
        boolean trianglesOnly = pipeline.program().stages().contains(Stage.GEOMETRY);
        Mesh mesh = props.meshes.get(random.nextInt(props.meshes.size()) & (trianglesOnly ? ~1 : ~0));
        float[] toClip = new Matrix4f()
                .perspective(1.2f, 1.3f, 0.5f, 12)
                .translate(random.nextFloat(-3, 3), random.nextFloat(-2, 2), random.nextFloat(-11, 0))
                .rotateXYZ(random.nextFloat(6), random.nextFloat(6), random.nextFloat(6))
                .scale(oneIn(6) ? 5 : random.nextFloat(0.2f, 2))
                .get(new float[16]);
        if (!oneIn(4)) {
            pass.bounds(BOUNDS, toClip);
        }
        pass.uniform("uMvp", toClip).draw(pipeline, mesh, oneIn(4) ? 3 : 1);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }
}
