/** The vocabulary: buffers, meshes, textures, framebuffers, pipeline state, limits and errors. */
module org.tilery.core {
    requires transitive org.joml;
    requires transitive java.desktop;
    requires static org.jspecify;
}
