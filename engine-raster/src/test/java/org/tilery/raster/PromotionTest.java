package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;
import org.tilery.shader.internal.jvm.Warmer;
import org.tilery.shader.internal.kernel.step.RowGather;

/** A vector loop that outgrows what C2 inlines, or whose exercise fails, still draws right: only this would tell. */
class PromotionTest {
    private static final List<String> OWNERS = List.of(
            "raster.internal.fragment.Interpolation",
            "raster.internal.fragment.DepthInterpolation",
            "raster.internal.fragment.LaneMoves",
            "raster.internal.tile.BlockTest",
            "raster.internal.tile.FarthestDepth",
            "shader.internal.kernel.step.RowGather",
            "shader.internal.kernel.step.BlockCopies");

    /** In a JVM of its own, since other tests make C2 meet these loops before they are warm. */
    @Test
    void theHandWrittenLoopsArePromotedWhileADeviceIsOpen() throws IOException {
        assumeTrue(Warmer.checkJvm());
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PromotionTest.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(child.inputReader().lines())
                    .contains(
                            (RowGather.POSSIBLE ? 8 : 7) + " loops, of which these stayed plain: []",
                            "some waited for a device: true");
        } finally {
            child.destroyForcibly();
        }
    }

    public static void main(String[] arguments) throws ReflectiveOperationException, InterruptedException {
        List<Promotable> loops = new ArrayList<>();
        for (String owner : OWNERS) {
            if (owner.endsWith("RowGather") && !RowGather.POSSIBLE) {
                continue; // The engine never runs it here, since it would spoil the others.
            }
            for (Field field : Class.forName("org.tilery." + owner).getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && Promotable.class.isAssignableFrom(field.getType())) {
                    field.setAccessible(true);
                    loops.add((Promotable) field.get(null));
                }
            }
        }
        int all = loops.size();
        Warmer.release();
        Device first = Device.create();
        loops.forEach(loop -> loop.useVectors(Tier.AUTO, 1_000_000));
        first.close();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("tilery")) {
                thread.join();
            }
        }
        long promoted =
                loops.stream().filter(loop -> loop.useVectors(Tier.AUTO, 0)).count();
        System.out.println("some waited for a device: " + (promoted < all));

        Device second = Device.create();
        long giveUp = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!loops.isEmpty() && System.nanoTime() < giveUp) {
            loops.removeIf(loop -> loop.useVectors(Tier.AUTO, 0));
            Thread.sleep(20);
        }
        second.close();
        System.out.println(all + " loops, of which these stayed plain: " + loops);
    }
}
