package org.tilery.bench.internal.city;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Device;
import org.tilery.raster.Readback;
import org.tilery.scene.Camera;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.View;
import org.tilery.scene.Visibility;
import org.tilery.scene.Visibility.Occlusion;

/**
 * Times each kind of occlusion culling against frustum culling alone.
 *
 * <p>The kinds take turns frame by frame along one camera path, so that a drift in the machine's speed falls on all
 * alike. That matters for a difference of a few percent, and separate forks could not give it.
 */
public final class CityBenchmark {
    /** The frames of one walk, after which it starts again. */
    private static final int PATH = 16;

    /** The means of one kind of culling from one place. {@code identical} is against frustum culling alone. */
    public record Result(
            String place,
            Occlusion occlusion,
            double millis,
            double cullMillis,
            long drawn,
            long triangles,
            boolean identical) {}

    private final City city;
    private final SceneRenderer renderer;
    private final Framebuffer target;

    /** Builds a city of at least so many objects. */
    public CityBenchmark(Device device, int objects, int width, int height) {
        city = new City(objects, 1);
        renderer = new SceneRenderer(device);
        target = Framebuffer.builder(width, height).build();
    }

    /** Returns the framebuffer, which holds the last frame. */
    public Framebuffer target() {
        return target;
    }

    /** Measures from the street, where nearly everything is hidden, after warming up for as long again. */
    public List<Result> street(double seconds) {
        return measure("street", city::street, seconds);
    }

    /** Measures from above, where nothing is hidden, after warming up for as long again. */
    public List<Result> above(double seconds) {
        return measure("above", city::above, seconds);
    }

    private List<Result> measure(String place, IntFunction<Camera> path, double seconds) {
        List<Contender> contenders = new ArrayList<>();
        for (Occlusion occlusion : Occlusion.values()) {
            contenders.add(new Contender(occlusion, path));
        }
        int[] expected = contenders.get(0).picture();
        List<Boolean> identical = contenders.stream()
                .map(each -> Arrays.equals(each.picture(), expected))
                .toList();
        // The first round warms up, and the second counts.
        for (int round = 0; round < 2; round++) {
            contenders.forEach(Contender::reset);
            long end = System.nanoTime() + (long) (seconds * 1e9);
            for (int frame = 0; frame == 0 || System.nanoTime() < end; frame++) {
                for (int turn = 0; turn < contenders.size(); turn++) {
                    contenders.get((frame + turn) % contenders.size()).draw(frame % PATH);
                }
            }
        }
        return contenders.stream()
                .map(each -> each.result(place, identical.get(contenders.indexOf(each))))
                .toList();
    }

    /** One kind of culling, with its view and its sums. */
    private final class Contender {
        private final Occlusion occlusion;
        private final IntFunction<Camera> path;
        private final View view;
        private int frames;
        private long nanos;
        private long cullNanos;
        private long drawn;
        private long triangles;

        Contender(Occlusion occlusion, IntFunction<Camera> path) {
            this.occlusion = occlusion;
            this.path = path;
            Visibility visibility = Visibility.builder().occlusion(occlusion).build();
            view = new View(
                    path.apply(0),
                    RenderSettings.builder()
                            .background(0xffa9c4e0)
                            .visibility(visibility)
                            .build());
        }

        void reset() {
            frames = 0;
            nanos = 0;
            cullNanos = 0;
            drawn = 0;
            triangles = 0;
        }

        void draw(int frame) {
            long start = System.nanoTime();
            renderer.draw(city.scene(), view.setCamera(path.apply(frame)), target);
            renderer.context().finish();
            nanos += System.nanoTime() - start;
            frames++;
            cullNanos += view.statistics().cullTime().toNanos();
            drawn += view.statistics().drawn();
            triangles += view.statistics().primitives();
        }

        int[] picture() {
            draw(PATH / 2);
            return renderer.context().read(Readback.argb(target.color(0)));
        }

        Result result(String place, boolean identical) {
            return new Result(
                    place,
                    occlusion,
                    nanos / 1e6 / frames,
                    cullNanos / 1e6 / frames,
                    drawn / frames,
                    triangles / frames,
                    identical);
        }
    }
}
