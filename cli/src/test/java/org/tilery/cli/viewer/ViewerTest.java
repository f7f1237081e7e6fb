package org.tilery.cli.viewer;

import static java.awt.event.InputEvent.BUTTON1_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON3_DOWN_MASK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javax.swing.JFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tilery.cli.Call;
import org.tilery.cli.Main;
import org.tilery.view.LiveWindow;
import org.tilery.view.RenderPanel;

/** Drives {@code tilery view} with the display's own mouse and keyboard. It needs {@code -Djava.awt.headless=false}. */
class ViewerTest {
    private static final long PATIENCE_NANOS = 120_000_000_000L;

    /** A red square of side 2, which its animation shrinks to nothing in a second. */
    private static final String SQUARE = """
            {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
             "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5, "material": 0}]}],
             "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]},
                            "extensions": {"KHR_materials_unlit": {}}}],
             "animations": [{"name": "shrink", "samplers": [{"input": 1, "output": 2}],
                             "channels": [{"sampler": 0, "target": {"node": 0, "path": "scale"}}]}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                           {"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 2, "type": "SCALAR"},
                           {"bufferView": 0, "byteOffset": 56, "componentType": 5126, "count": 2, "type": "VEC3"}],
             "bufferViews": [{"buffer": 0, "byteLength": 80}],
             "buffers": [{"byteLength": 80, "uri": "data:application/octet-stream;base64,DATA"}]}
            """;

    private static final float[] DATA = {-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0};

    private Robot robot;
    private Rectangle area;
    private JFrame window;

    @Test
    void withNoDisplayItPointsToRender() throws Exception {
        Process view = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "view",
                        "fox.glb")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(view.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("no display", "tilery render fox.glb");
        assertThat(view.waitFor()).isEqualTo(1);
    }

    @Test
    void followsTheMouseAndTheKeys(@TempDir Path folder) throws Exception {
        assumeTrue(LiveWindow.hasDisplay() || System.getenv("TILERY_ALL_TESTS") != null, "there is no display");
        ByteBuffer bytes = ByteBuffer.allocate(4 * DATA.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(DATA);
        Path file = Files.writeString(
                folder.resolve("square.gltf"),
                SQUARE.replace("DATA", Base64.getEncoder().encodeToString(bytes.array())));
        robot = new Robot();
        robot.setAutoDelay(10);
        CompletableFuture<Call> call = CompletableFuture.supplyAsync(
                () -> Call.of("view", file, "--size", "400x200", "--time", 0, "--threads", 1));
        try {
            await("the window", this::findWindow);
            RenderPanel panel = (RenderPanel) window.getContentPane().getComponent(0);
            Overlay overlay = (Overlay) panel.getComponent(0);
            await("statistics", () -> overlay.text().contains("400x200, 1 thread\n"));
            assertThat(overlay.text()).contains("2 of 2 triangles", "animation shrink: 0.00 of 1.00 s");
            area = new Rectangle(panel.getLocationOnScreen(), panel.getSize());
            steerTheCamera(overlay);
            switchWhatIsShown(overlay);
            type(KeyEvent.VK_ESCAPE);
            await("the end", call::isDone);
            assertThat(call.get()).isEqualTo(new Call(0, "", ""));
        } finally {
            if (window != null) {
                window.dispose();
            }
        }
    }

    private void steerTheCamera(Overlay overlay) throws InterruptedException {
        drag(BUTTON1_DOWN_MASK, 0, 0);
        await("the focus", window::isFocused);
        type(KeyEvent.VK_S);
        await("no statistics", () -> overlay.text().isEmpty());
        // The square fills 88% of the height.
        awaitRed("the first view", box -> isAbout(box, 200, 100, 176, 176));
        robot.mouseWheel(5);
        awaitRed("half the size", box -> isAbout(box, 200, 100, 88, 88));
        drag(BUTTON3_DOWN_MASK, 60, -30);
        awaitRed("a pan", box -> isAbout(box, 260, 70, 88, 88));
        type(KeyEvent.VK_R);
        awaitRed("a reset", box -> isAbout(box, 200, 100, 176, 176));
        // Turned by 60 degrees it is half as wide, and its nearer side, the left, is taller.
        drag(BUTTON1_DOWN_MASK, 150, 0);
        awaitRed("a turn", box -> Math.abs(box.width - 92) <= 3 && box.height > 190 && box.getCenterX() < 195);
        type(KeyEvent.VK_R);
        awaitRed("a reset", box -> isAbout(box, 200, 100, 176, 176));
    }

    private void switchWhatIsShown(Overlay overlay) throws InterruptedException {
        type(KeyEvent.VK_W);
        awaitRed("a wireframe", Rectangle::isEmpty);
        type(KeyEvent.VK_W);
        awaitRed("surfaces", box -> box.width > 170);
        for (String map : new String[] {"\noverdraw", "quad-overdraw", "tile-time", "hzb-0"}) {
            type(KeyEvent.VK_H);
            await(map, () -> overlay.text().contains(map));
            if (map.endsWith("\noverdraw")) {
                assertThat(overlay.text()).contains("0.00 to 1.00");
                await("one layer, at the top of the scale", () -> (screen().getRGB(230, 100) & 0xFFFFFF) == 0xFCFFA4);
            }
        }
        type(KeyEvent.VK_H);
        type(KeyEvent.VK_SPACE);
        awaitRed("the animation", box -> box.width > 0 && box.width < 150);
        type(KeyEvent.VK_S);
        type(KeyEvent.VK_EQUALS);
        await("another thread", () -> overlay.text().contains("2 threads"));
        type(KeyEvent.VK_MINUS);
        await("one thread again", () -> overlay.text().contains("1 thread\n"));
    }

    private boolean findWindow() {
        for (Frame frame : Frame.getFrames()) {
            if (frame.isShowing() && frame.getTitle().startsWith("square.gltf")) {
                window = (JFrame) frame;
            }
        }
        return window != null;
    }

    private void drag(int button, int right, int down) {
        robot.mouseMove(area.x + 200, area.y + 100);
        robot.mousePress(button);
        robot.mouseMove(area.x + 200 + right / 2, area.y + 100 + down / 2);
        robot.mouseMove(area.x + 200 + right, area.y + 100 + down);
        robot.mouseRelease(button);
    }

    /** A key that stayed down while a slow machine paused would repeat, so there is no delay before it comes up. */
    private void type(int key) {
        robot.setAutoDelay(0);
        robot.keyPress(key);
        robot.keyRelease(key);
        robot.setAutoDelay(10);
    }

    private static boolean isAbout(Rectangle box, int centerX, int centerY, int width, int height) {
        return Math.hypot(box.getCenterX() - centerX, box.getCenterY() - centerY) <= 2
                && Math.hypot(box.width - width, box.height - height) <= 3;
    }

    private BufferedImage screen() {
        return robot.createScreenCapture(area);
    }

    private Rectangle redBox() {
        BufferedImage screen = screen();
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < screen.getHeight(); y++) {
            for (int x = 0; x < screen.getWidth(); x++) {
                int rgb = screen.getRGB(x, y);
                if ((rgb >> 16 & 255) > 200 && (rgb >> 8 & 255) < 60) {
                    box.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return box;
    }

    private void awaitRed(String what, Predicate<Rectangle> condition) throws InterruptedException {
        await(what, () -> condition.test(redBox()));
    }

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - start).as("waiting for " + what).isLessThan(PATIENCE_NANOS);
            Thread.sleep(40);
        }
    }
}
