package org.tilery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tilery.samples.Catalog;

class DemoCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path directory;

    private int run(String... args) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    }

    @Test
    void listsEverySample() {
        assertThat(run("demo", "--list")).isZero();

        Catalog.all().forEach(demo -> assertThat(out.toString()).contains("  " + demo.name() + " ", demo.summary()));
    }

    @Test
    void rendersASampleAndSaysWhere() throws IOException {
        Path file = directory.resolve("out.png");

        assertThat(run("demo", "triangle", "-o", file.toString(), "--size", "64x48"))
                .isZero();

        BufferedImage picture = ImageIO.read(file.toFile());
        assertThat(picture.getWidth()).isEqualTo(64);
        assertThat(picture.getRGB(32, 10) >> 16 & 255).as("the red corner").isGreaterThan(200);
        assertThat(out.toString()).contains(file.toString());
    }

    @Test
    void writesAGalleryPictureIntoANewDirectory() throws IOException {
        Path gallery = directory.resolve("new");

        assertThat(run("demo", "triangle", "--gallery", gallery.toString())).isZero();

        BufferedImage picture = ImageIO.read(gallery.resolve("triangle.jpg").toFile());
        assertThat(picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 5) >> 16 & 255)
                .isGreaterThan(200);
    }

    @Test
    void refusesAnUnknownNameWithAHint() {
        assertThat(run("demo", "shadow")).isEqualTo(2);
        assertThat(run("demo", "teapot")).isEqualTo(2);

        assertThat(err.toString()).contains("try shadow-map or shadow-volumes", "'teapot'; 'tilery demo --list'");
    }

    @Test
    void refusesOptionsThatWouldBeIgnored() {
        assertThat(run("demo", "--window", "-o", "out.png")).isEqualTo(2);
        assertThat(run("demo", "cube", "--list")).isEqualTo(2);

        assertThat(err.toString()).contains("--output and --window do not go together", "--list takes no NAME");
    }
}
