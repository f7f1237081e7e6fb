/** Short programs on the public API, one technique each. */
module org.tilery.samples {
    requires transitive org.tilery.scene;
    requires transitive org.tilery.view;
    requires java.net.http;
    requires jdk.httpserver;
    requires static org.jspecify;

    exports org.tilery.samples;
}
