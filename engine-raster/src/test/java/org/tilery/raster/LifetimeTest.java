package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.RenderException;
import org.tilery.core.Texture;
import org.tilery.core.Topology;
import org.tilery.shader.Program;

/** Shaders that never end, and what devices, programs and frames leave behind. */
class LifetimeTest extends Drawing {
    private static final String FOREVER =
            "uniform float uStep; float forever() { float x = 0.0; while (x < 1.0) x += uStep; return x; }\n";

    /** The full check takes {@code -Dtilery.programs=10000}. */
    private static final int PROGRAMS = Integer.getInteger("tilery.programs", 200);

    @Test
    void aShaderThatNeverEndsFailsItsFrameAndNoOther() {
        Pipeline fragment = shade(FOREVER, "vec4(forever())").build();
        Pipeline vertex = pipeline(
                        PLACE + FOREVER + "void main() { gl_Position = place() * forever(); }", PLAIN_FRAGMENT)
                .build();
        try (Device device = Device.builder()
                .threads(2)
                .shaderTimeLimit(Duration.ofMillis(50))
                .build()) {
            Context stuck = device.newContext();
            for (Pipeline endless : List.of(fragment, vertex)) {
                try (RenderPass pass = stuck.beginPass(target, BLACK)) {
                    pass.draw(endless, screen(0));
                }
                assertEquals(WHITE, drawOnce(device.newContext(), plain().build()));
                assertThatThrownBy(stuck::finish)
                        .isInstanceOf(RenderException.class)
                        .hasMessageContainingAll("50 ms", "time limit");
                assertEquals(WHITE, drawOnce(stuck, plain().build()));
            }
        }
    }

    @Test
    void cancellingAndClosingDoNotWaitForTheTimeLimit() throws InterruptedException {
        Pipeline endless = shade(FOREVER, "vec4(forever())").build();
        Context stuck;
        try (Device device = Device.builder()
                .threads(1)
                .shaderTimeLimit(Duration.ofMinutes(2))
                .build()) {
            stuck = device.newContext();
            for (int round = 0; round < 2; round++) {
                try (RenderPass pass = stuck.beginPass(target, BLACK)) {
                    pass.draw(endless, screen(0));
                }
                Thread.sleep(100);
                if (round == 0) {
                    stuck.cancel();
                    assertThatThrownBy(stuck::finish).hasMessageContaining("cancelled");
                }
            }
        }
        assertThatThrownBy(stuck::finish).hasMessageContaining("closed");
    }

    private static int drawOnce(Context context, Pipeline pipeline) {
        Framebuffer small = Framebuffer.builder(4, 4).build();
        try (RenderPass pass = context.beginPass(small, BLACK)) {
            pass.draw(pipeline, screen(0));
        }
        return context.read(Readback.argb(small.color(0)))[0];
    }

    /** Shaders that differ only in constants share their code, so these differ in their operations. All draw white. */
    private static String distinctShader(int number) {
        StringBuilder text = new StringBuilder("#version 330\nout vec4 color; void main() { vec4 p = gl_FragCoord;");
        for (int bit = 0; bit < 14; bit++) {
            text.append((number >> bit & 1) == 0 ? "p.x = fract(p.x * p.y);" : "p.x = max(p.x, p.y) - p.z;");
        }
        return text + "color = vec4(1.0 + abs(p.x)); }";
    }

    private static long workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("tilery-.*(worker|present).*"))
                .count();
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void aThousandDevicesLeaveNothingBehind() {
        Pipeline pipeline = plain().build();
        drawOnce(context, pipeline);
        long threads = workers();
        long heap = heapInUse();
        for (int i = 0; i < 1000; i++) {
            try (Device device = Device.builder().threads(2).build()) {
                assertEquals(WHITE, drawOnce(device.newContext(), pipeline));
                if (i % 100 == 0) {
                    SwapChain.builder(target).build(device.newContext(), frame -> {});
                }
            }
        }
        assertThat(workers()).isLessThanOrEqualTo(threads);
        assertThat(heapInUse() - heap).isLessThan(4 << 20);
    }

    @Test
    void droppedProgramsLeaveNoHeapOrClassesBehind() {
        try (Device device =
                Device.builder().threads(1).kernelTier(KernelTier.VECTOR).build()) {
            Context own = device.newContext();
            long heap = 0;
            int classes = 0;
            for (int i = -20; i < PROGRAMS; i++) {
                if (i == 0) {
                    heap = heapInUse();
                    classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
                }
                String fragment = distinctShader(i);
                assertEquals(
                        WHITE,
                        drawOnce(
                                own,
                                Pipeline.builder(Program.glsl("#version 330\n" + PLAIN_VERTEX, fragment))
                                        .build()));
            }
            // Both are read first, because the first assertion in a JVM loads over a hundred classes.
            long moreHeap = heapInUse() - heap;
            int moreClasses = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount() - classes;
            assertThat(moreHeap).isLessThan(8 << 20);
            assertThat(moreClasses).isLessThan(150);
        }
    }

    @Test
    void aWarmDrawAllocatesUnder200BytesOnTheCallersThread() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Pipeline pipeline = shade("uniform mat4 uMany[8]; uniform sampler2D t;", "uMany[0] * texture(t, vec2(0.5))")
                .build();
        Texture[] textures = {
            Texture.builder(1, 1).build(), Texture.builder(1, 1).build()
        };
        Mesh dot = mesh(Topology.POINTS, 0.5f, 0.5f, 0.5f).build();
        float[] matrix = new Matrix4f().get(new float[16]);
        float[] box = {0, 0, 0, 1, 1, 1};
        long bytes = 0;
        for (int frame = 0; frame < 3; frame++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            draw(pass -> {
                for (int i = 0; i < 2000; i++) {
                    pass.uniform("uMany", matrix)
                            .texture("t", textures[i % 2])
                            .bounds(box, matrix)
                            .draw(pipeline, dot);
                }
            });
            context.finish();
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(bytes / 2000).isLessThan(200);
    }
}
