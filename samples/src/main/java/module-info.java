/** Short programs on the public API, one technique each. They are for copying, and are no API themselves. */
module org.tilery.samples {
    requires transitive org.tilery.scene;
    requires transitive org.tilery.view;
    requires java.net.http;
    requires jdk.httpserver;
    requires static org.jspecify;

    exports org.tilery.samples to
            org.tilery.cli;
}
