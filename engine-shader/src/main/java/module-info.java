/** The GLSL compiler, from source text to kernels that run over columns of lanes. */
module org.tilery.shader {
    requires transitive org.tilery.core;
    requires org.objectweb.asm;
    requires jdk.management;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports org.tilery.shader;
    exports org.tilery.shader.internal.ir to
            org.tilery.raster;
    exports org.tilery.shader.internal.jvm to
            org.tilery.raster;
    exports org.tilery.shader.internal.kernel to
            org.tilery.raster;
    exports org.tilery.shader.internal.kernel.step to
            org.tilery.raster;
    exports org.tilery.shader.internal.link to
            org.tilery.raster;
    exports org.tilery.shader.internal.merge to
            org.tilery.raster;
    exports org.tilery.shader.internal.texture to
            org.tilery.raster;
}
