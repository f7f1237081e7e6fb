/** Live pictures in Swing and other toolkits. */
module org.tilery.view {
    requires transitive org.tilery.scene;
    requires static org.jspecify;

    exports org.tilery.view;
}
