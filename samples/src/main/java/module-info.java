/** Short programs on the public API, one technique each. */
module org.tilery.samples {
    requires transitive org.tilery.scene;
    requires transitive org.tilery.view;
    requires static org.jspecify;

    exports org.tilery.samples;
}
