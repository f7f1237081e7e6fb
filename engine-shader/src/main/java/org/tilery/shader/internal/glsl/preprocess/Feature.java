package org.tilery.shader.internal.glsl.preprocess;

import java.util.List;

/** The parts of GLSL that only some versions have: the first desktop version, the first ES version, and extensions. */
public enum Feature {
    BASIC(110, 100),
    DESKTOP(110, 0),
    ARRAY_VALUES(120, 300),
    IMPLICIT_CONVERSIONS(120, 0),
    UNIFORM_INITIALIZERS(120, 0),
    NON_SQUARE_MATRICES(120, 300),
    MATRIX_FROM_MATRIX(120, 100),
    FLOAT_SUFFIX(110, 300),
    CENTROID(120, 300),
    INVARIANT(120, 100),
    PRECISION(130, 100),
    /** All that GLSL 1.30 and ES 3.00 share: unsigned integers, bit operations, switch, in and out, and more. */
    MODERN(130, 300),
    DESKTOP_MODERN(130, 0),
    DERIVATIVES(110, 300, "GL_OES_standard_derivatives"),
    SAMPLER_3D(110, 300, "GL_OES_texture_3D"),
    SHADOW_SAMPLERS(110, 300),
    ARRAY_SAMPLERS(130, 300, "GL_EXT_texture_array"),
    RECTANGLE_SAMPLERS(110, 0, "GL_ARB_texture_rectangle"),
    LEGACY_TEXTURE_LOD(0, 0, "GL_ARB_shader_texture_lod"),
    ES_TEXTURE_LOD(0, 0, "GL_EXT_shader_texture_lod"),
    VECTOR_LIMITS(410, 100),
    FRAG_DEPTH(110, 300),
    ES_FRAG_DEPTH(0, 0, "GL_EXT_frag_depth"),
    DRAW_BUFFERS(110, 300, "GL_ARB_draw_buffers", "GL_EXT_draw_buffers"),
    INCLUDE(110, 100, "GL_ARB_shading_language_include", "GL_GOOGLE_include_directive"),
    BUFFER_SAMPLERS(140, 320),
    INVERSE(140, 300),
    INSTANCE_ID(140, 300, "GL_ARB_draw_instanced"),
    UNIFORM_BLOCKS(140, 300, "GL_ARB_uniform_buffer_object"),
    BLOCK_INSTANCES(150, 300),
    DETERMINANT(150, 300),
    GEOMETRY(150, 320),
    FRAG_COORD_LAYOUT(150, 0, "GL_ARB_fragment_coord_conventions"),
    MULTISAMPLE_SAMPLERS(150, 310, "GL_ARB_texture_multisample"),
    ATTRIBUTE_LOCATIONS(330, 300, "GL_ARB_explicit_attrib_location"),
    DUAL_SOURCE(330, 0, "GL_ARB_blend_func_extended", "GL_EXT_blend_func_extended"),
    BIT_ENCODING(330, 300, "GL_ARB_shader_bit_encoding", "GL_ARB_gpu_shader5"),
    TESSELLATION(400, 320, "GL_ARB_tessellation_shader"),
    GPU_SHADER5(400, 320, "GL_ARB_gpu_shader5"),
    INT_TO_UINT(400, 0, "GL_ARB_gpu_shader5"),
    BIT_FUNCTIONS(400, 310, "GL_ARB_gpu_shader5"),
    GATHER(400, 310, "GL_ARB_texture_gather", "GL_ARB_gpu_shader5"),
    QUERY_LOD(400, 0, "GL_ARB_texture_query_lod"),
    CUBE_ARRAYS(400, 320, "GL_ARB_texture_cube_map_array"),
    PACK_4X8(400, 310, "GL_ARB_shading_language_packing", "GL_ARB_gpu_shader5"),
    PACK_2X16(400, 300, "GL_ARB_shading_language_packing", "GL_ARB_gpu_shader5"),
    VARYING_LOCATIONS(410, 310, "GL_ARB_separate_shader_objects"),
    VIEWPORT_INDEX(410, 0, "GL_ARB_viewport_array"),
    PACK_HALF(420, 300, "GL_ARB_shading_language_packing"),
    PACK_420(420, 0, "GL_ARB_shading_language_420pack"),
    BINDINGS(420, 310, "GL_ARB_shading_language_420pack"),
    VECTOR_LENGTH(420, 310, "GL_ARB_shading_language_420pack"),
    CONSERVATIVE_DEPTH(420, 0, "GL_ARB_conservative_depth"),
    IMAGES(420, 310, "GL_ARB_shader_image_load_store"),
    ATOMIC_COUNTERS(420, 310, "GL_ARB_shader_atomic_counters"),
    IMAGE_SIZE(430, 310, "GL_ARB_shader_image_size"),
    COMPUTE(430, 310, "GL_ARB_compute_shader"),
    STORAGE_BLOCKS(430, 310, "GL_ARB_shader_storage_buffer_object"),
    ARRAYS_OF_ARRAYS(430, 310, "GL_ARB_arrays_of_arrays"),
    UNIFORM_LOCATIONS(430, 310, "GL_ARB_explicit_uniform_location"),
    QUERY_LEVELS(430, 0, "GL_ARB_texture_query_levels"),
    FRAGMENT_LAYER(430, 320, "GL_ARB_fragment_layer_viewport"),
    INTEGER_MIX(450, 310, "GL_EXT_shader_integer_mix"),
    DERIVATIVE_CONTROL(450, 0, "GL_ARB_derivative_control");

    private final int desktop;
    private final int es;

    /** Never changed, and never handed out. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    Feature(int desktop, int es, String... extensions) {
        this.desktop = desktop;
        this.es = es;
        this.extensions = List.of(extensions);
    }

    /** The first version of a dialect that has this feature, or 0 if none has. */
    int since(boolean embedded) {
        return embedded ? es : desktop;
    }

    List<String> extensions() {
        return extensions;
    }
}
