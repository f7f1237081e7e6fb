package org.tilery.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tilery.scene.GltfBuilder.MESH;
import static org.tilery.scene.GltfBuilder.NODE;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tilery.core.Buffer;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Texture;

/** Each refusal names its limit within two seconds, in the heap of 256 MB that Maven gives this module's tests. */
class PastTheLimitsTest {
    private static final ModelLoader LOADER = ModelLoader.builder().threads(1).build();
    private static final int PATIENCE_MILLIS = 2000;

    @TempDir
    Path folder;

    /** This thread's time and the collector's, which leave out the waits on a busy machine. */
    private static long busyMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000
                + ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                        .sum();
    }

    private static void assertRefused(ThrowingCallable call, String limit) {
        long before = busyMillis();
        assertThatThrownBy(call)
                .isInstanceOfAny(ModelException.class, IllegalArgumentException.class)
                .hasMessageContaining(limit);
        assertThat(busyMillis() - before).isLessThan(PATIENCE_MILLIS);
    }

    private void assertRefused(String name, String text, String limit) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        assertRefused(() -> LOADER.load(file), limit);
    }

    /** The zeros after the start take no room on the disk. */
    private Path sparse(String name, byte[] start, long length) throws IOException {
        Path path = Files.write(folder.resolve(name), start);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(length);
        }
        return path;
    }

    @Test
    void framebuffersTexturesAndBuffers() {
        assertRefused(() -> Framebuffer.builder(16_385, 1).build(), "16384");
        assertRefused(() -> Texture.builder(1, 16_385).build(), "16384");
        assertRefused(() -> Texture.builder(1, 1).array(2049).build(), "2048");
        assertRefused(
                () -> Texture.builder(16_384, 16_384)
                        .format(Format.RGBA32F)
                        .array(2)
                        .build(),
                "limit");
        assertRefused(() -> Buffer.allocate(Integer.MAX_VALUE), "2147483632");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void hugeFiles() throws IOException {
        Path glb = sparse("huge.glb", "glTF".getBytes(UTF_8), 3L << 30);
        assertRefused(() -> LOADER.load(glb), "the limit is 2147483639");
        Path stl = sparse(
                "huge.stl", Fixtures.littleEndian(84).putInt(80, 250_000_001).array(), 84 + 50L * 250_000_001);
        assertRefused(() -> LOADER.load(stl), "limit of 250000000");
        String header =
                "ply\nformat binary_little_endian 1.0\nelement vertex 250000001\nproperty uchar x\nend_header\n";
        Path ply = sparse("huge.ply", header.getBytes(UTF_8), 1L << 30);
        assertRefused(() -> LOADER.load(ply), "limit is 250000000");
    }

    @Test
    void linesAndPolygons() throws IOException {
        assertRefused("line.obj", "v" + " ".repeat(17 << 20) + "0 0 0", "limit of 16777216");
        assertRefused("polygon.obj", "v 0 0 0\nf" + " 1".repeat(1_000_001), "limit of 1000000");
    }

    @Test
    void nodes() throws IOException {
        assertRefused("deep.gltf", new GltfBuilder().json(GltfTest.chain(100_000)), "limit is 1024");
        assertRefused("cycle.gltf", new GltfBuilder().json("'nodes':[{'children':[1]},{'children':[0]}]"), "cycle");
        assertRefused("nested.gltf", new GltfBuilder().json("'extras':" + "[".repeat(100_000)), "200");
        assertRefused(
                "many.gltf",
                new GltfBuilder().json("'nodes':" + Collections.nCopies(2_000_001, "{}")),
                "limit of 2000000");
    }

    @Test
    void instancesAndExpandedNumbers() throws IOException {
        String copies = "'nodes':[{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'SCALE':1}}}}],";
        assertRefused("instances.gltf", zeros(2_000_001).json(copies + MESH), "limit of 2000000");
        assertRefused("zeros.gltf", zeros(200_000_000).json(NODE + MESH.replace(":0", ":1")), "far more numbers");
    }

    /** Accessor 1 has no data, so it stands for zeros. */
    private static GltfBuilder zeros(int count) {
        return new GltfBuilder().accessor("'componentType':5126,'type':'VEC3','count':" + count);
    }

    @Test
    void images() throws IOException {
        Path hdr = Files.write(folder.resolve("wide.hdr"), ImageTest.radiance("-Y 16385 +X 32770"));
        assertRefused(() -> Environment.load(hdr), "limit is 32768x16384");

        Files.write(folder.resolve("wide.png"), ImageTest.noisyPng(100_000_000, 2, 8, 3));
        Files.writeString(folder.resolve("a.mtl"), "newmtl m\nmap_Kd wide.png");
        Path model = Files.writeString(
                folder.resolve("a.obj"), "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1");
        long before = busyMillis();
        assertThat(LOADER.load(model).warnings()).singleElement().asString().contains("limit is 16384");
        assertThat(busyMillis() - before).isLessThan(PATIENCE_MILLIS);
    }
}
