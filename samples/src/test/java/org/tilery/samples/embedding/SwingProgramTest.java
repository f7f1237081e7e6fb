package org.tilery.samples.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tilery.raster.Device;
import org.tilery.scene.Bitmap;
import org.tilery.view.RenderPanel;

class SwingProgramTest {
    @Test
    @Timeout(300)
    void eachControlChangesThePicture() throws Exception {
        try (Device device = Device.builder().threads(2).build()) {
            int middle = SwingProgram.picture(device, 64, 48).pixel(32, 24);
            assertThat(middle & 255).as("the blue core").isGreaterThan(middle >> 16 & 255);

            JPanel content = CompletableFuture.supplyAsync(
                            () -> new SwingProgram().content(device), EventQueue::invokeLater)
                    .get();
            RenderPanel panel = (RenderPanel) content.getComponent(0);
            JPanel controls = (JPanel) content.getComponent(1);
            BlockingQueue<int[]> frames = new LinkedBlockingQueue<>();
            panel.addFrameListener(frame -> frames.add(Bitmap.of(frame.image()).argb()));
            // With no window, nothing else gives the loop a size.
            panel.loop().resize(64, 48);
            int[] polished = frames.take();
            assertThat(polished[24 * 64 + 32]).isEqualTo(middle);

            EventQueue.invokeAndWait(() -> ((JSlider) controls.getComponent(2)).setValue(90));
            int[] rough = frames.take();
            assertThat(rough).isNotEqualTo(polished);

            EventQueue.invokeAndWait(() -> ((JCheckBox) controls.getComponent(0)).doClick(0));
            frames.take();
            frames.take();
            frames.take();
            assertThat(frames.take()).isNotEqualTo(rough);
            panel.loop().stop().get();
        }
    }
}
