/** The vocabulary: buffers, meshes, textures, framebuffers, pipeline state, limits and errors. */
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module org.tilery.core {
    requires transitive org.joml;
    requires transitive java.desktop;
    requires static org.jspecify;

    exports org.tilery.core;
    exports org.tilery.core.internal to
            org.tilery.shader,
            org.tilery.raster;
}
