package org.tilery.shader.internal.link;

/** The limits on shaders. Those on size are far above real shaders, and exist so that a refusal is quick. */
public final class ShaderLimits {
    /** The characters of one shader, with all that it includes. */
    public static final int SOURCE_LENGTH = 4 << 20;

    /** The depth of {@code #include} directives. */
    public static final int INCLUDE_DEPTH = 32;

    /** The {@code #include} directives that one shader follows. */
    public static final int INCLUDES = 4096;

    /** The tokens that macros may read as arguments or produce, in one shader. */
    public static final int MACRO_TOKENS = 1_000_000;

    /** The characters of a name or a number. */
    public static final int TOKEN_LENGTH = 1024;

    /** The depth of brackets, statements and macro arguments. */
    public static final int NESTING = 200;

    /** The depth of structures and arrays within each other. */
    public static final int TYPE_NESTING = 32;

    /** The scalars in one variable or type. */
    public static final int TYPE_COMPONENTS = 1 << 16;

    /** The scalars in a member of a storage block, which lives in a buffer and is never copied whole. */
    public static final int BUFFER_COMPONENTS = 1 << 26;

    /** The scalars in the global variables of one shader. An input or an output counts as at least 1024. */
    public static final int GLOBAL_COMPONENTS = 1 << 20;

    /** The scalars that the constant expressions of one shader read and make. */
    public static final int CONSTANT_COMPONENTS = 1 << 22;

    /** The overloads of one function name. */
    public static final int OVERLOADS = 256;

    /** The depth of statements, expressions and calls together, once calls are inlined. */
    public static final int INLINED_DEPTH = 500;

    /** The {@code return}, {@code break} and {@code continue} statements along one path of calls. */
    public static final int JUMPS = 2048;

    /** The statements and scalar values of one stage, once calls are inlined and loops are unrolled. */
    public static final int INLINED_SIZE = 4_000_000;

    /** The locations of vertex inputs. */
    public static final int ATTRIBUTES = 16;

    /** The locations of fragment outputs. */
    public static final int DRAW_BUFFERS = 8;

    /** The scalars that pass from one stage to the next, for each vertex and for each patch, besides built-ins. */
    public static final int VARYING_COMPONENTS = 128;

    /** The scalars of {@code gl_Position}, {@code gl_PointSize} and {@code gl_ClipDistance} together. */
    public static final int BUILTIN_COMPONENTS = 13;

    /** The size of {@code gl_ClipDistance}. */
    public static final int CLIP_DISTANCES = 8;

    /** The words of the default uniform block. */
    public static final int UNIFORM_COMPONENTS = 1 << 16;

    /** The bytes of a uniform block. */
    public static final int UNIFORM_BLOCK_BYTES = 1 << 16;

    /** The uniform blocks of a program, and also its storage blocks. */
    public static final int BLOCKS = 72;

    /** The sampler uniforms of a program. */
    public static final int SAMPLERS = 96;

    /** The image uniforms of a program. */
    public static final int IMAGES = 32;

    /** The smallest texel offset; the largest is one less than its negation. */
    public static final int MIN_TEXEL_OFFSET = -8;

    /** The vertices that a geometry shader's invocation emits. */
    public static final int GEOMETRY_VERTICES = 256;

    /** The invocations of a geometry shader for each primitive. */
    public static final int GEOMETRY_INVOCATIONS = 32;

    /** The viewports that a geometry shader chooses from. */
    public static final int VIEWPORTS = 16;

    /** The bindings of atomic counters. */
    public static final int COUNTER_BUFFERS = 8;

    /** The bytes of a buffer of atomic counters. */
    public static final int COUNTER_BYTES = 1 << 14;

    /** The vertices of a patch. */
    public static final int PATCH_VERTICES = 32;

    /** The highest tessellation level. */
    public static final int TESS_LEVEL = 64;

    /** The invocations of a work group, and its size along x and y. */
    public static final int GROUP_INVOCATIONS = 1024;

    /** The size of a work group along z. */
    public static final int GROUP_DEPTH = 64;

    /** The work groups of a dispatch along each axis. */
    public static final int GROUP_COUNT = 65_535;

    /** The bytes of a work group's shared variables. */
    public static final int SHARED_BYTES = 1 << 15;

    private ShaderLimits() {}
}
