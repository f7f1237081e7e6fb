package org.tilery.bench.internal.play;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.Workload.Attribute;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Indices;
import org.tilery.bench.internal.workload.Workload.Shaders;
import org.tilery.bench.internal.workload.Workload.Target;
import org.tilery.core.Buffer;
import org.tilery.core.Compare;
import org.tilery.core.ComponentType;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.IndexType;
import org.tilery.core.Mesh;
import org.tilery.core.MipFilter;
import org.tilery.core.Pixels;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.core.Topology;
import org.tilery.core.VertexAttribute;
import org.tilery.core.Wrap;
import org.tilery.shader.Program;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.Stage;

/** The engine's objects for a workload's resources, each made on first use. They belong to no device. */
public final class Resources {
    private final Map<Shaders, Program> programs = new IdentityHashMap<>();
    private final Map<ByteBuffer, Buffer> buffers = new IdentityHashMap<>();
    private final Map<Geometry, Mesh> meshes = new IdentityHashMap<>();
    private final Map<Image, Texture> textures = new IdentityHashMap<>();
    private final Map<Image, Sampler> samplers = new IdentityHashMap<>();

    /** The engine's constants have OpenGL's names. */
    static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }

    Program program(Shaders shaders) {
        return programs.computeIfAbsent(shaders, Resources::link);
    }

    Mesh mesh(Geometry geometry) {
        return meshes.computeIfAbsent(geometry, this::assemble);
    }

    Texture texture(Image image) {
        return textures.computeIfAbsent(image, Resources::upload);
    }

    Sampler sampler(Image image) {
        return samplers.computeIfAbsent(image, it -> sampler(it.filter()));
    }

    Framebuffer framebuffer(Target target) {
        Framebuffer.Builder builder =
                Framebuffer.builder(target.any().width(), target.any().height());
        if (target.colors().isEmpty()) {
            builder.noColor();
        }
        for (Image color : target.colors()) {
            builder.color(texture(color));
        }
        return (target.depth() == null ? builder.noDepth() : builder.depth(texture(target.depth()))).build();
    }

    private static Program link(Shaders shaders) {
        Program.Builder builder = Program.builder();
        for (Map.Entry<String, String> source : shaders.stages().entrySet()) {
            Stage stage = constant(Stage.class, source.getKey());
            builder.stage(stage, new ShaderSource(shaders.name() + "." + stage.extension(), source.getValue()));
        }
        return builder.build();
    }

    private Mesh assemble(Geometry geometry) {
        Mesh.Builder builder = Mesh.builder().count(geometry.count());
        Topology topology = constant(Topology.class, geometry.topology());
        if (topology == Topology.PATCHES) {
            builder.patches(geometry.patchVertices());
        } else {
            builder.topology(topology);
        }
        for (Attribute attribute : geometry.attributes()) {
            builder.attribute(attribute.location(), attribute(attribute));
        }
        Indices indices = geometry.indices();
        if (indices != null) {
            builder.indices(buffer(indices.buffer()), constant(IndexType.class, indices.type()), 0);
        }
        return builder.build();
    }

    private VertexAttribute attribute(Attribute attribute) {
        ComponentType type = constant(ComponentType.class, attribute.type());
        return VertexAttribute.of(buffer(attribute.buffer()), type, attribute.size())
                .withStride(attribute.stride() == 0 ? attribute.size() * type.bytes() : attribute.stride())
                .withOffset(attribute.offset())
                .withNormalized(attribute.normalized() && type.isInteger())
                .withDivisor(attribute.divisor());
    }

    private Buffer buffer(ByteBuffer bytes) {
        return buffers.computeIfAbsent(bytes, Buffer::of);
    }

    private static Texture upload(Image image) {
        Format format = constant(Format.class, image.format());
        Texture.Builder builder = Texture.builder(image.width(), image.height())
                .format(format)
                .levels(Math.max(1, image.levels().size()));
        int faces = image.cube() ? 6 : 1;
        if (image.cube()) {
            builder.cube();
        }
        for (int level = 0; level < image.levels().size(); level++) {
            int length = 4 * Math.max(1, image.width() >> level) * Math.max(1, image.height() >> level);
            for (int face = 0; face < faces; face++) {
                builder.pixels(level, face, pixels(image.levels().get(level).slice(face * length, length), format));
            }
        }
        return builder.build();
    }

    /** A workload's texels are bytes, whatever the format that stores them. */
    private static Pixels pixels(ByteBuffer bytes, Format format) {
        if (format != Format.RGBA16F) return Pixels.of(bytes);
        float[] values = new float[bytes.capacity()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (bytes.get(i) & 255) / 255f;
        }
        return Pixels.of(values);
    }

    private static Sampler sampler(Workload.Filter filter) {
        String min = filter.min();
        MipFilter betweenLevels = min.endsWith("_linear") ? MipFilter.LINEAR : MipFilter.NEAREST;
        Sampler.Builder builder = Sampler.builder()
                .minFilter(min.startsWith("linear") ? Filter.LINEAR : Filter.NEAREST)
                .mipFilter(min.contains("mipmap") ? betweenLevels : MipFilter.NONE)
                .magFilter(constant(Filter.class, filter.mag()))
                .wrap(constant(Wrap.class, filter.wrap()));
        if (filter.compare() != null) {
            builder.compare(constant(Compare.class, filter.compare()));
        }
        return builder.build();
    }
}
