/** The GLSL compiler, from source text to kernels that run over columns of lanes. */
module org.tilery.shader {
    requires transitive org.tilery.core;
    requires org.objectweb.asm;
    requires jdk.management;
    requires static jdk.incubator.vector;
    requires static org.jspecify;
}
