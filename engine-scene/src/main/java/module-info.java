/** Models, scene graph, cameras, materials, lights and visibility. */
module org.tilery.scene {
    requires transitive org.tilery.raster;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports org.tilery.scene;
}
