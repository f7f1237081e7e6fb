package org.tilery.raster;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.tilery.core.AtomicFile;
import org.tilery.core.Buffer;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Pixels;
import org.tilery.core.Rect;
import org.tilery.core.RenderException;
import org.tilery.core.Texture;
import org.tilery.core.TextureView;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.Handles;
import org.tilery.raster.internal.device.Completion;
import org.tilery.raster.internal.record.ComputeRecorder;
import org.tilery.raster.internal.record.PassRecorder;
import org.tilery.raster.internal.record.Recorder;
import org.tilery.raster.internal.schedule.Lane;
import org.tilery.raster.internal.transfer.Blit;
import org.tilery.raster.internal.transfer.BufferTransfers;
import org.tilery.raster.internal.transfer.DepthPyramid;
import org.tilery.raster.internal.transfer.Download;
import org.tilery.raster.internal.transfer.TextureTransfers;

/**
 * A sequence of commands for a device. A context is for one thread at a time; only {@link #cancel()} may come from
 * another.
 *
 * <p>A call checks its arguments, captures its data and returns; it waits only if the context is far ahead of the
 * workers. Results are as if the commands of all contexts ran one after the other in the order of the calls, so no
 * barrier is ever needed. Transfers may come between the draws of an open pass.
 *
 * <p>Misuse throws {@link IllegalArgumentException} or {@link IllegalStateException} at the call. A failure on the
 * workers becomes a {@link RenderException} from the next read-back, fence or {@link #finish()}; what the failed command
 * was writing is then undefined, and the context stays usable. A wait that is interrupted throws the same exception and
 * leaves the thread's interrupt set.
 */
public final class Context implements AutoCloseable {
    final Device device;
    final Recorder recorder;

    private long[] counted = new long[Lane.TOTALS];

    Context(Device device, Recorder recorder) {
        this.device = device;
        this.recorder = recorder;
    }

    /** Begins a pass, which must be closed before the next begins. */
    public RenderPass beginPass(Framebuffer target, Clear clear) {
        return new RenderPass(new PassRecorder(recorder, Handles.open(target), Handles.open(clear)));
    }

    /** Begins a pass that draws over what the framebuffer holds. */
    public RenderPass beginPass(Framebuffer target) {
        return beginPass(target, Clear.NONE);
    }

    /** Begins a pass of compute dispatches, which must be closed before the next pass begins. */
    public ComputePass beginCompute() {
        return new ComputePass(new ComputeRecorder(recorder));
    }

    /** Replaces part of a buffer, from an offset in bytes. Earlier draws keep the old contents. */
    public void update(Buffer buffer, int offset, float[] data) {
        recorder.update(buffer, offset, BufferStorage.of(data));
    }

    /** Replaces part of a buffer, from an offset in bytes. Earlier draws keep the old contents. */
    public void update(Buffer buffer, int offset, int[] data) {
        recorder.update(buffer, offset, BufferStorage.of(data));
    }

    /** Replaces part of a buffer with the remaining bytes of the data, whose position stays. */
    public void update(Buffer buffer, int offset, ByteBuffer data) {
        recorder.update(buffer, offset, BufferStorage.of(data));
    }

    /** Replaces a rectangle in each of a view's layers. Earlier draws keep the old contents, and other levels stay. */
    public void update(TextureView view, Rect area, Pixels pixels) {
        recorder.run(TextureTransfers.upload(view, area, pixels));
    }

    /** Replaces all of a view. */
    public void update(TextureView view, Pixels pixels) {
        update(view, view.area(), pixels);
    }

    /** Copies bytes between buffers, or between ranges of one buffer that do not overlap. */
    public void copy(Buffer source, int sourceOffset, Buffer target, int targetOffset, int bytes) {
        BufferTransfers.checkRange("the copy's source", source, sourceOffset, bytes);
        BufferTransfers.checkRange("the copy's target", target, targetOffset, bytes);
        if (source == target && Math.abs(sourceOffset - targetOffset) < bytes) {
            throw new IllegalArgumentException("the copy's source and target overlap: go through another buffer");
        }
        BufferStorage from = Handles.open(source).capture();
        recorder.run(
                BufferTransfers.copy(from, sourceOffset, Handles.open(target).capture(), targetOffset, bytes));
    }

    /**
     * Copies a rectangle, scaled to fit another. Colour formats are converted in linear light, and four samples are
     * averaged into one. Depth, with its stencil, goes to a depth format and integers to their own, both unfiltered.
     *
     * @param from lies within the source
     * @param to may reach outside the target, where nothing is written
     */
    public void blit(TextureView source, Rect from, TextureView target, Rect to, Filter filter) {
        recorder.run(Blit.of(source, from, target, to, filter));
    }

    /** Copies all of one view to all of another, with linear filtering if the format allows it. */
    public void blit(TextureView source, TextureView target) {
        Format format = source.texture().format();
        Filter filter = format.isDepth() || format.isInteger() ? Filter.NEAREST : Filter.LINEAR;
        blit(source, source.area(), target, target.area(), filter);
    }

    /** Computes each of a texture's levels from the one before, with a box filter in linear light. */
    public void generateMipmaps(Texture texture) {
        recorder.run(TextureTransfers.mipmaps(Handles.open(texture)));
    }

    /**
     * Fills every level of a pyramid with the farthest depth that lies under each texel, for culling in a shader.
     *
     * @param pyramid an {@code R32F} texture of any size, usually with {@code mipmaps()}
     * @param depthTest the comparison that the depth was drawn with, which says which side is far
     */
    public void buildDepthPyramid(TextureView depth, Texture pyramid, Compare depthTest) {
        recorder.run(DepthPyramid.build(depth, pyramid, depthTest));
    }

    /** Waits for the commands so far, and returns colour attachment 0 as an ARGB image, the right way up. */
    public BufferedImage read(Framebuffer source) {
        return read(Readback.image(source.color(0)));
    }

    /** Waits for the commands so far, and returns what a read-back describes. */
    public <T> T read(Readback<T> readback) {
        Supplier<T> result = record(readback);
        recorder.finish();
        return result.get();
    }

    /** As {@link #read(Framebuffer)}, without waiting. */
    public CompletableFuture<BufferedImage> readAsync(Framebuffer source) {
        return readAsync(Readback.image(source.color(0)));
    }

    /**
     * Reads what the commands so far will leave, without waiting; later commands do not affect it. The future is not
     * completed on a worker, so its callbacks may throw or wait. Cancelling it leaves the work running.
     */
    public <T> CompletableFuture<T> readAsync(Readback<T> readback) {
        Supplier<T> result = record(readback);
        return recorder.mark(Completion.Role.FRAME_END).toFuture(result);
    }

    private <T> Supplier<T> record(Readback<T> readback) {
        Download<T> download = readback.prepare();
        recorder.run(download.transfer());
        return download.result();
    }

    /**
     * Waits for the commands so far, and writes colour attachment 0 as a PNG file. The write is atomic: if it fails, any
     * old file stays whole.
     */
    public void writePng(Framebuffer source, Path file) throws IOException {
        byte[] png = read(Readback.png(source.color(0)));
        AtomicFile.write(file, out -> out.write(png));
    }

    /** Makes the workers carry out all commands so far, the draws of an open pass too, and does not wait. */
    public void flush() {
        recorder.checkOpen();
        recorder.flush();
    }

    /**
     * Waits until the commands so far are complete.
     *
     * @throws RenderException if any failed and that has not been reported
     */
    public void finish() {
        recorder.finish();
    }

    /** Returns a fence that is signalled when the commands so far are complete. */
    public Fence fence() {
        return new Fence(recorder.mark(Completion.Role.FRAME_END));
    }

    /** Starts timing the commands from here to {@link TimerQuery#end()}. */
    public TimerQuery beginTimer() {
        return new TimerQuery(recorder);
    }

    /**
     * Abandons the commands so far that are not complete, with the rest of an open render pass. If there are any, the
     * next read-back, fence or {@link #finish()} reports it as a failure. Any thread may call this.
     */
    public void cancel() {
        recorder.lane().cancel();
    }

    /** Waits for the commands so far, and returns the statistics since the last call: call it once for each frame. */
    public Statistics statistics() {
        recorder.finish();
        long[] before = counted;
        counted = recorder.lane().totals();
        return new Statistics(before, counted);
    }

    /**
     * Finishes the commands so far, unless the device is closed, and refuses further ones. A context holds no thread,
     * so closing it is optional.
     */
    @Override
    public void close() {
        recorder.close();
    }
}
