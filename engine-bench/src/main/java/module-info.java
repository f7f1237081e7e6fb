/** Workloads, replay, benchmarks and scaling reports. */
module org.tilery.bench {
    requires transitive org.tilery.scene;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;
}
