package org.tilery.raster;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.core.internal.Checks;
import org.tilery.raster.internal.device.Backend;
import org.tilery.raster.internal.device.Engine;
import org.tilery.raster.internal.record.Recorder;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.transfer.Presentation;

/**
 * A renderer with its worker threads. One device serves any number of contexts on any number of threads, and uses no CPU
 * while it is idle. It is thread-safe. No setting changes a picture.
 *
 * <pre>{@code
 * try (Device device = Device.builder().threads(8).build()) {
 *     Context context = device.newContext();
 *     try (RenderPass pass = context.beginPass(target, Clear.color(0, 0, 0, 1).depth(1))) {
 *         pass.uniform("uMvp", mvp).draw(pipeline, cube);
 *     }
 *     BufferedImage image = context.read(target);
 * }
 * }</pre>
 */
public final class Device implements AutoCloseable {
    private final Engine engine;

    /** The swap chains that are open, whose threads must end with the device. */
    final Set<Presentation<?>> presentations = ConcurrentHashMap.newKeySet();

    Device(Engine engine) {
        this.engine = engine;
    }

    /** Starts a device. */
    public static Builder builder() {
        return new Builder();
    }

    /** Makes a device with the default settings: one worker for each processor. */
    public static Device create() {
        return builder().build();
    }

    /** Returns the number of worker threads. */
    public int threads() {
        return engine.settings().threads();
    }

    /**
     * Makes a context. Contexts are cheap: give each application thread its own.
     *
     * @throws IllegalStateException if the device is closed
     */
    public Context newContext() {
        return new Context(this, new Recorder(engine));
    }

    /**
     * Abandons unfinished work and ends the threads. Whatever waits for that work gets a {@link RenderException}, and
     * later calls on the device's contexts are refused. Resources stay valid. Closing again does nothing.
     */
    @Override
    public void close() {
        engine.close();
        for (Presentation<?> presentation : presentations) {
            presentation.close();
        }
    }

    /** Collects a device's settings. A builder is for one thread at a time. */
    public static final class Builder {
        private static final int MAX_THREADS = 1024;

        private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        private int geometryThreads;
        private int tileSize = 64;
        private int batchSize = 4096;
        private boolean hierarchicalZ = true;
        private boolean frustumCulling = true;
        private boolean hzb = true;
        private boolean shadeLast = true;
        private KernelTier kernelTier = KernelTier.AUTO;
        private TileOrder tileOrder = TileOrder.HEAVIEST_FIRST;
        private BinQueue binQueue = BinQueue.LOCK_FREE;
        private WaitStrategy waitStrategy = WaitStrategy.ADAPTIVE;
        private long shaderTimeLimitNanos = 10_000_000_000L;
        private @Nullable Tracer tracer;
        private @Nullable PassObserver passObserver;

        private Builder() {}

        /** Sets the number of workers, 1 to 1024. The default is one for each processor. */
        public Builder threads(int count) {
            threads = Checks.range("the number of threads", count, 1, MAX_THREADS);
            return this;
        }

        /**
         * Sets how long a shader may loop on one batch of vertices, fragments or work groups before its pass fails. It
         * must be positive; the default is 10 seconds.
         */
        public Builder shaderTimeLimit(Duration limit) {
            if (limit.isNegative() || limit.isZero()) {
                throw new IllegalArgumentException("the shader time limit must be positive, but is " + limit);
            }
            shaderTimeLimitNanos = TimeUnit.NANOSECONDS.convert(limit);
            return this;
        }

        /** Sets the side of a tile in pixels: 16, 32, 64 (the default) or 128. */
        public Builder tileSize(int pixels) {
            if (pixels < 16 || pixels > 128 || Integer.bitCount(pixels) != 1) {
                throw new IllegalArgumentException("the tile size must be 16, 32, 64 or 128, but is " + pixels);
            }
            tileSize = pixels;
            return this;
        }

        /** Sets about how many triangles one geometry task takes, 16 to 65,536. The default is 4096. */
        public Builder batchSize(int triangles) {
            batchSize = Checks.range("the batch size", triangles, 16, 65_536);
            return this;
        }

        /** Sets whether depth bounds reject whole blocks of pixels. The default is true. */
        public Builder hierarchicalZ(boolean on) {
            hierarchicalZ = on;
            return this;
        }

        /** Sets whether draws whose bounds lie outside the view are skipped. The default is true. */
        public Builder frustumCulling(boolean on) {
            frustumCulling = on;
            return this;
        }

        /** Sets whether draws whose bounds are hidden behind earlier draws are skipped. The default is true. */
        public Builder hzb(boolean on) {
            hzb = on;
            return this;
        }

        /** Sets whether opaque draws shade only the fragments that stay visible. The default is true. */
        public Builder shadeLast(boolean on) {
            shadeLast = on;
            return this;
        }

        /** Sets how shaders run. The default is {@code AUTO}. */
        public Builder kernelTier(KernelTier tier) {
            kernelTier = requireNonNull(tier, "tier");
            return this;
        }

        /**
         * Reserves that many of the workers for geometry, and leaves the rest everything else. It must be less than the
         * number of threads. The default, 0, lets every worker do everything, which is faster.
         */
        public Builder geometryThreads(int count) {
            geometryThreads = Checks.notNegative("the number of geometry threads", count);
            return this;
        }

        /** Sets the order of a pass's tiles. The default is {@code HEAVIEST_FIRST}. */
        public Builder tileOrder(TileOrder order) {
            tileOrder = requireNonNull(order, "order");
            return this;
        }

        /** Sets the queue between geometry and tiles. The default is {@code LOCK_FREE}. */
        public Builder binQueue(BinQueue queue) {
            binQueue = requireNonNull(queue, "queue");
            return this;
        }

        /** Sets how workers wait for their next task. The default is {@code ADAPTIVE}. */
        public Builder waitStrategy(WaitStrategy strategy) {
            waitStrategy = requireNonNull(strategy, "strategy");
            return this;
        }

        /** Sets what is told of every job and task. By default nothing is. */
        public Builder tracer(Tracer listener) {
            tracer = requireNonNull(listener, "listener");
            return this;
        }

        /** Sets what is told of each pass's blocks and tiles. By default nothing is. */
        public Builder passObserver(PassObserver listener) {
            passObserver = requireNonNull(listener, "listener");
            return this;
        }

        /** Makes the device and starts its workers, which are daemon threads. */
        public Device build() {
            Settings settings = settings();
            return new Device(Engine.start(settings, Backend.create(settings)));
        }

        Settings settings() {
            Checks.range(
                    "the geometry threads of a device with " + threads + " threads", geometryThreads, 0, threads - 1);
            return new Settings(
                    threads,
                    geometryThreads,
                    tileSize,
                    batchSize,
                    hierarchicalZ,
                    frustumCulling,
                    hzb,
                    shadeLast,
                    kernelTier,
                    tileOrder,
                    binQueue,
                    waitStrategy,
                    shaderTimeLimitNanos,
                    tracer,
                    passObserver);
        }
    }
}
