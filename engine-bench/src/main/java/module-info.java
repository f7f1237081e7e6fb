/** Workloads, replay, benchmarks and scaling reports. It serves the command, and has no API for other users. */
module org.tilery.bench {
    requires transitive org.tilery.scene;
    requires com.fasterxml.jackson.core;
    requires jdk.management;
    requires jmh.core;
    requires org.lwjgl.egl;
    requires org.lwjgl.opengl;
    requires static org.jspecify;

    exports org.tilery.bench.internal.city to
            org.tilery.cli;
    exports org.tilery.bench.internal.files to
            org.tilery.cli;
    exports org.tilery.bench.internal.fork to
            org.tilery.cli;
    exports org.tilery.bench.internal.play to
            org.tilery.cli;
    exports org.tilery.bench.internal.report to
            org.tilery.cli;
    exports org.tilery.bench.internal.results to
            org.tilery.cli;
    exports org.tilery.bench.internal.scenes to
            org.tilery.cli;
    exports org.tilery.bench.internal.soak to
            org.tilery.cli;
    exports org.tilery.bench.internal.sweep to
            org.tilery.cli;
    exports org.tilery.bench.internal.trace to
            org.tilery.cli;
    exports org.tilery.bench.internal.workload to
            org.tilery.cli;
}
