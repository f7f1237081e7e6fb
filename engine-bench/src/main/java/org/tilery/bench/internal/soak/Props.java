package org.tilery.bench.internal.soak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.BlendOp;
import org.tilery.core.Buffer;
import org.tilery.core.ClipDepth;
import org.tilery.core.Compare;
import org.tilery.core.ComponentType;
import org.tilery.core.Cull;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.FrontFace;
import org.tilery.core.Mesh;
import org.tilery.core.MipFilter;
import org.tilery.core.Pixels;
import org.tilery.core.PolygonMode;
import org.tilery.core.ProvokingVertex;
import org.tilery.core.Sampler;
import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.core.Texture;
import org.tilery.core.Topology;
import org.tilery.core.VertexAttribute;
import org.tilery.core.Wrap;
import org.tilery.raster.Pipeline;
import org.tilery.shader.Program;

/** The seeded pipelines, meshes, textures and samplers that random scenes choose from. All threads share them. */
public final class Props {
    private static final int MESHES = 48;
    private static final int RESTART = 0xFFFF;
    private static final List<Topology> TOPOLOGIES = List.of(
            Topology.TRIANGLES,
            Topology.TRIANGLES,
            Topology.TRIANGLE_STRIP,
            Topology.TRIANGLE_FAN,
            Topology.LINES,
            Topology.LINE_LOOP,
            Topology.POINTS);

    /** Pipelines for each depth direction: smaller is nearer, and then reverse Z. The first of each is opaque. */
    final List<List<Pipeline>> pipelines = List.of(new ArrayList<>(), new ArrayList<>());

    /** Meshes within the cube from -1 to 1, with triangle lists at the even places. */
    final List<Mesh> meshes = new ArrayList<>();

    /** Fills the view at the middle depth. */
    final Mesh wall = Mesh.builder()
            .attribute("aPos", 3, new float[] {-1, -1, 0, 3, -1, 0, -1, 3, 0})
            .attribute("aColor", VertexAttribute.constant(0.5f, 0.5f, 0.5f, 1))
            .build();

    // Each pairing of a pipeline with a texture and a screen has kernels of its own. There are few enough that a soak
    // soon has them all, and any later growth in memory is a leak.
    final List<Texture> textures = new ArrayList<>();
    final List<Sampler> samplers = new ArrayList<>();
    final List<Screen> screens = new ArrayList<>();

    private final SplittableRandom random;

    /** The formats of a scene's main target. */
    record Screen(Format color, Format depth, int samples) {}

    /** Makes that many pipelines for each depth direction. Each costs compilation when it is first drawn. */
    public Props(long seed, int pipelineCount) {
        random = new SplittableRandom(seed);
        List<Program> programs = Shaders.compile();
        for (int i = 0; i < 2 * pipelineCount; i++) {
            pipelines.get(i % 2).add(pipeline(programs.get(i / 2 % programs.size()), i % 2 == 1, i < 2));
        }
        for (int i = 0; i < MESHES; i++) {
            meshes.add(mesh(i % 2 == 0 ? Topology.TRIANGLES : TOPOLOGIES.get(random.nextInt(TOPOLOGIES.size()))));
        }
        for (int i = 0; i < 3; i++) {
            Format color =
                    i == 0 ? Format.RGBA8 : any(new Format[] {Format.RGBA8, Format.SRGB8_ALPHA8, Format.RGBA16F});
            screens.add(
                    new Screen(color, oneIn(2) ? Format.DEPTH32F_STENCIL8 : Format.DEPTH24_STENCIL8, i == 2 ? 4 : 1));
            textures.add(texture());
            samplers.add(Sampler.builder()
                    .filter(any(Filter.values()))
                    .mipFilter(any(MipFilter.values()))
                    .wrap(any(Wrap.values()))
                    .anisotropy(i == 2 ? 4 : 1)
                    .build());
        }
    }

    private <T> T any(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    /** Half are plain and opaque, so that runs of them reach the fast paths. */
    private Pipeline pipeline(Program program, boolean reverse, boolean plain) {
        Compare strict = reverse ? Compare.GREATER : Compare.LESS;
        Compare orEqual = reverse ? Compare.GEQUAL : Compare.LEQUAL;
        Pipeline.Builder builder = Pipeline.builder(program)
                .depthTest(random.nextBoolean() ? strict : orEqual)
                .depthRange(reverse ? 1 : 0, reverse ? 0 : 1)
                .cull(oneIn(3) ? Cull.BACK : Cull.NONE)
                .clipDistances(oneIn(4) ? 1 : 0)
                .primitiveRestart(RESTART);
        if (!plain && random.nextBoolean()) {
            varyRasterization(builder);
            varyOutput(builder);
        }
        return builder.build();
    }

    private void varyRasterization(Pipeline.Builder builder) {
        builder.frontFace(any(FrontFace.values()))
                .provokingVertex(any(ProvokingVertex.values()))
                .polygonMode(oneIn(3) ? any(PolygonMode.values()) : PolygonMode.FILL)
                .clipDepth(oneIn(4) ? ClipDepth.ZERO_TO_ONE : ClipDepth.NEGATIVE_ONE_TO_ONE)
                .lineWidth(1 + random.nextInt(3))
                .depthClamp(oneIn(4))
                .depthWrite(!oneIn(4));
        if (oneIn(3)) {
            builder.depthTest(any(Compare.values()));
        }
        if (oneIn(4)) {
            builder.polygonOffset(random.nextFloat(-3, 3), random.nextFloat(-1000, 1000));
        }
        if (oneIn(3)) {
            builder.stencil(stencil(), stencil());
        }
    }

    private Stencil stencil() {
        StencilOp[] ops = StencilOp.values();
        return Stencil.of(any(Compare.values()), random.nextInt(3)).withOps(any(ops), any(ops), any(ops));
    }

    private void varyOutput(Pipeline.Builder builder) {
        builder.alphaToCoverage(oneIn(5)).dither(oneIn(5)).sampleMask(oneIn(6) ? random.nextInt(16) : 15);
        BlendFactor[] factors = Arrays.copyOf(BlendFactor.values(), BlendFactor.SRC1_COLOR.ordinal());
        if (random.nextBoolean()) {
            builder.blend(
                    oneIn(2)
                            ? Blend.ALPHA
                            : Blend.of(any(factors), any(factors), any(BlendOp.values()))
                                    .withConstant(0.2f, 0.4f, 0.6f, 0.8f));
        }
        if (oneIn(4)) {
            builder.colorMask(random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
        }
        if (oneIn(5)) {
            builder.alphaTest(Compare.GREATER, 0.3f);
        }
    }

    /** A random walk: short steps give many tiny primitives, and long steps a few large ones. */
    private Mesh mesh(Topology topology) {
        int vertices = 3 << random.nextInt(10);
        float step = 4f / (float) Math.sqrt(vertices);
        float[] positions = new float[3 * vertices];
        for (int i = 0; i < positions.length; i++) {
            float from = i < 3 ? 0 : positions[i - 3];
            positions[i] = Math.max(-1, Math.min(1, from + random.nextFloat(-step, step)));
        }
        byte[] colors = new byte[4 * vertices];
        random.nextBytes(colors);
        Mesh.Builder builder = Mesh.builder()
                .topology(topology)
                .attribute("aPos", 3, positions)
                .attribute(
                        "aColor",
                        VertexAttribute.of(Buffer.of(colors), ComponentType.U8, 4)
                                .withNormalized(true));
        if (random.nextBoolean()) {
            short[] indices = new short[2 * vertices];
            for (int i = 0; i < indices.length; i++) {
                boolean restart = topology != Topology.TRIANGLES && oneIn(20);
                indices[i] = (short) (restart ? RESTART : (i / 2 + random.nextInt(5)) % vertices);
            }
            builder.indices(indices);
        }
        return builder.build();
    }

    private Texture texture() {
        int width = oneIn(2) ? 32 : 1 + random.nextInt(40);
        byte[] texels = new byte[4 * width * 16];
        random.nextBytes(texels);
        return Texture.builder(width, 16)
                .format(oneIn(3) ? Format.SRGB8_ALPHA8 : Format.RGBA8)
                .pixels(Pixels.of(texels))
                .mipmaps()
                .build();
    }
}
