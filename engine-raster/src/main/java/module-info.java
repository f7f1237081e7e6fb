/** The device: command ring, workers, geometry, bins, tiles and resolve. */
module org.tilery.raster {
    requires transitive org.tilery.core;
    requires transitive org.tilery.shader;
    requires com.lmax.disruptor;
    requires org.jctools.core;
    requires jdk.jfr;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports org.tilery.raster;
}
