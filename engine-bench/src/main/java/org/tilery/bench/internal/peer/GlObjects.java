package org.tilery.bench.internal.peer;

import static org.tilery.bench.internal.peer.Mesa.constant;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.Map;
import org.lwjgl.opengl.GL43C;
import org.tilery.bench.internal.workload.Workload.Attribute;
import org.tilery.bench.internal.workload.Workload.Filter;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Shaders;
import org.tilery.bench.internal.workload.Workload.Target;

/** The names of the OpenGL objects for a workload's resources, each made on first use. */
final class GlObjects {
    private final Map<Shaders, Integer> programs = new IdentityHashMap<>();
    private final Map<ByteBuffer, Integer> buffers = new IdentityHashMap<>();
    private final Map<Geometry, Integer> meshes = new IdentityHashMap<>();
    private final Map<Image, Integer> textures = new IdentityHashMap<>();

    int program(Shaders shaders) {
        return programs.computeIfAbsent(shaders, GlObjects::link);
    }

    Iterable<Integer> programs() {
        return programs.values();
    }

    int mesh(Geometry geometry) {
        return meshes.computeIfAbsent(geometry, this::assemble);
    }

    int texture(Image image) {
        return textures.computeIfAbsent(image, GlObjects::upload);
    }

    static int kind(Image image) {
        return image.cube() ? GL43C.GL_TEXTURE_CUBE_MAP : GL43C.GL_TEXTURE_2D;
    }

    static int screen(int width, int height, int samples) {
        int framebuffer = newFramebuffer();
        int[][] slots = {
            {GL43C.GL_COLOR_ATTACHMENT0, GL43C.GL_RGBA8}, {GL43C.GL_DEPTH_STENCIL_ATTACHMENT, GL43C.GL_DEPTH24_STENCIL8}
        };
        for (int[] slot : slots) {
            int storage = GL43C.glGenRenderbuffers();
            GL43C.glBindRenderbuffer(GL43C.GL_RENDERBUFFER, storage);
            GL43C.glRenderbufferStorageMultisample(GL43C.GL_RENDERBUFFER, samples, slot[1], width, height);
            GL43C.glFramebufferRenderbuffer(GL43C.GL_FRAMEBUFFER, slot[0], GL43C.GL_RENDERBUFFER, storage);
        }
        return framebuffer;
    }

    int framebuffer(Target target) {
        int framebuffer = newFramebuffer();
        int[] slots = new int[target.colors().size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = GL43C.GL_COLOR_ATTACHMENT0 + i;
            GL43C.glFramebufferTexture(
                    GL43C.GL_FRAMEBUFFER, slots[i], texture(target.colors().get(i)), 0);
        }
        if (target.depth() != null) {
            GL43C.glFramebufferTexture(GL43C.GL_FRAMEBUFFER, GL43C.GL_DEPTH_ATTACHMENT, texture(target.depth()), 0);
        }
        GL43C.glDrawBuffers(slots.length == 0 ? new int[] {GL43C.GL_NONE} : slots);
        return framebuffer;
    }

    private static int newFramebuffer() {
        int framebuffer = GL43C.glGenFramebuffers();
        GL43C.glBindFramebuffer(GL43C.GL_FRAMEBUFFER, framebuffer);
        return framebuffer;
    }

    private static int link(Shaders shaders) {
        int program = GL43C.glCreateProgram();
        shaders.stages().forEach((stage, source) -> {
            int shader = GL43C.glCreateShader(constant(stage + "_shader"));
            GL43C.glShaderSource(shader, source);
            GL43C.glCompileShader(shader);
            if (GL43C.glGetShaderi(shader, GL43C.GL_COMPILE_STATUS) == 0) {
                throw new IllegalArgumentException(
                        shaders.name() + " " + stage + ": " + GL43C.glGetShaderInfoLog(shader));
            }
            GL43C.glAttachShader(program, shader);
        });
        GL43C.glLinkProgram(program);
        if (GL43C.glGetProgrami(program, GL43C.GL_LINK_STATUS) == 0) {
            throw new IllegalArgumentException(shaders.name() + ": " + GL43C.glGetProgramInfoLog(program));
        }
        return program;
    }

    private int assemble(Geometry geometry) {
        int mesh = GL43C.glGenVertexArrays();
        GL43C.glBindVertexArray(mesh);
        for (Attribute a : geometry.attributes()) {
            GL43C.glBindBuffer(GL43C.GL_ARRAY_BUFFER, buffer(a.buffer()));
            GL43C.glEnableVertexAttribArray(a.location());
            GL43C.glVertexAttribDivisor(a.location(), a.divisor());
            GL43C.glVertexAttribPointer(
                    a.location(), a.size(), constant(a.type()), a.normalized(), a.stride(), a.offset());
        }
        if (geometry.indices() != null) {
            GL43C.glBindBuffer(
                    GL43C.GL_ELEMENT_ARRAY_BUFFER, buffer(geometry.indices().buffer()));
        }
        return mesh;
    }

    private int buffer(ByteBuffer bytes) {
        return buffers.computeIfAbsent(bytes, it -> {
            int buffer = GL43C.glGenBuffers();
            GL43C.glBindBuffer(GL43C.GL_ARRAY_BUFFER, buffer);
            GL43C.glBufferData(GL43C.GL_ARRAY_BUFFER, direct(it), GL43C.GL_STATIC_DRAW);
            return buffer;
        });
    }

    private static int upload(Image image) {
        int texture = GL43C.glGenTextures();
        int kind = kind(image);
        int levels = image.levels().size();
        GL43C.glBindTexture(kind, texture);
        GL43C.glTexStorage2D(kind, Math.max(1, levels), constant(image.format()), image.width(), image.height());
        for (int level = 0; level < levels; level++) {
            int w = Math.max(1, image.width() >> level);
            int h = Math.max(1, image.height() >> level);
            for (int face = 0; face < (image.cube() ? 6 : 1); face++) {
                ByteBuffer texels = direct(image.levels().get(level).slice(4 * w * h * face, 4 * w * h));
                int target = image.cube() ? GL43C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : kind;
                GL43C.glTexSubImage2D(target, level, 0, 0, w, h, GL43C.GL_RGBA, GL43C.GL_UNSIGNED_BYTE, texels);
            }
        }
        Filter filter = image.filter();
        GL43C.glTexParameteri(kind, GL43C.GL_TEXTURE_MIN_FILTER, constant(filter.min()));
        GL43C.glTexParameteri(kind, GL43C.GL_TEXTURE_MAG_FILTER, constant(filter.mag()));
        GL43C.glTexParameteri(kind, GL43C.GL_TEXTURE_WRAP_S, constant(filter.wrap()));
        GL43C.glTexParameteri(kind, GL43C.GL_TEXTURE_WRAP_T, constant(filter.wrap()));
        if (filter.compare() != null) {
            GL43C.glTexParameteri(kind, GL43C.GL_TEXTURE_COMPARE_MODE, GL43C.GL_COMPARE_REF_TO_TEXTURE);
            GL43C.glTexParameteri(kind, GL43C.GL_TEXTURE_COMPARE_FUNC, constant(filter.compare()));
        }
        return texture;
    }

    private static ByteBuffer direct(ByteBuffer bytes) {
        return ByteBuffer.allocateDirect(bytes.capacity()).put(0, bytes, 0, bytes.capacity());
    }
}
