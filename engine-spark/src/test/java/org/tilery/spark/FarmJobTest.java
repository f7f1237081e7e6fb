package org.tilery.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tilery.spark.Fixtures.assertSamePictures;
import static org.tilery.spark.Fixtures.files;
import static org.tilery.spark.Fixtures.read;
import static org.tilery.spark.Fixtures.tilery;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.scene.Bitmap;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.Shot;

class FarmJobTest {
    private static final Shot SMALL = Shot.builder().size(40, 30).build();
    private static JavaSparkContext spark;

    private Path folder;
    private Path out;
    private Path expected;
    private Path pyramid;

    /** Another scheme for local files, which like HDFS renames nothing over another file. */
    public static final class StrictFileSystem extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("strict:///");
        }

        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            return !exists(to) && super.rename(from, to);
        }
    }

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.hadoop.fs.strict.impl", StrictFileSystem.class.getName()));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @BeforeEach
    void writeModel(@TempDir Path temporary) throws IOException {
        folder = temporary;
        out = folder.resolve("out: 100% [new]");
        expected = Files.createDirectory(folder.resolve("expected"));
        pyramid = Fixtures.pyramid(folder.resolve("models"), "pyramid");
    }

    private FarmJob.Builder job(Shot shot) {
        return FarmJob.builder(out.toString()).shot(shot).add(pyramid, "pyramid");
    }

    @Test
    void aBadModelFailsAloneAndTheOthersAreAsRenderMakesThem() throws IOException {
        Path odd = Fixtures.pyramid(folder.resolve("models"), "a:b 50% {é}*");
        Path broken = Files.writeString(folder.resolve("broken.glb"), "glTF");
        FarmReport report = job(SMALL.toBuilder().frames(2).build())
                .add(broken, "broken")
                .add(folder.resolve("absent.obj"), "absent")
                .add(odd, "a:b 50% {é}*")
                .build()
                .run(spark);
        assertThat(report.written()).isEqualTo(4);
        assertThat(report.failures()).hasSize(2);
        assertThat(report.failures().get(0)).contains("broken.glb");
        assertThat(report.failures().get(1)).contains("absent.obj");
        tilery(0, "render", pyramid, odd, "-o", expected, "--size", "40x30", "--turntable", 2);
        assertSamePictures(out, expected);
        assertThat(out.resolve(".tilery-farm-1/drafts")).isEmptyDirectory();
    }

    @Test
    void aRerunMakesOnlyWhatIsMissingOrOutOfDate() throws IOException {
        Shot turntable = SMALL.toBuilder().frames(3).build();
        assertCounts(job(turntable), 3, 0);
        assertCounts(job(turntable).threads(1), 0, 3);
        Files.delete(out.resolve("pyramid-001.png"));
        assertCounts(job(turntable), 1, 2);

        assertCounts(job(turntable.toBuilder().size(20, 20).build()), 3, 0);
        assertCounts(job(turntable), 3, 0);
        assertThat(read(out.resolve("pyramid-002.png")).width()).isEqualTo(40);

        Files.writeString(pyramid, Files.readString(pyramid) + "f 1 3 2\n");
        assertCounts(job(turntable), 3, 0);
    }

    @Test
    void anotherFileSystemHasItsPicturesReplacedToo() throws IOException {
        String uri = "strict://" + folder.resolve("strict");
        assertCounts(FarmJob.builder(uri).shot(SMALL).add(pyramid, "p"), 1, 0);
        assertCounts(
                FarmJob.builder(uri).shot(SMALL.toBuilder().size(9, 9).build()).add(pyramid, "p"), 1, 0);
        assertThat(read(folder.resolve("strict/p.png")).width()).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({"GIF, 3", "JPEG, 1"})
    void otherFormatsHaveRendersBytes(PictureFormat format, int frames) throws IOException {
        assertCounts(job(SMALL.toBuilder().frames(frames).build()).format(format), 1, 0);
        Path file = expected.resolve("pyramid." + format.extension());
        tilery(0, "render", pyramid, "-o", file, "--size", "40x30", "--turntable", frames);
        assertThat(out.resolve(file.getFileName())).hasSameBinaryContentAs(file);
    }

    @Test
    void aPosterHasNoSeamAndKeepsItsBandsUntilItIsJoined() throws IOException {
        FarmJob.Builder poster = job(Shot.builder().size(203, 151).build()).region(45);
        Path obstacle = Files.createDirectories(out.resolve("pyramid.png"));
        assertThat(poster.build().run(spark).failures())
                .singleElement()
                .asString()
                .contains("in the way");
        Path bands = out.resolve(".tilery-farm-1/bands");
        assertThat(files(bands)).hasSize(4);
        tilery(0, "render", pyramid, "-o", expected, "--size", "203x151");

        // Bands that were rendered again would lack the texture.
        Files.delete(pyramid.resolveSibling("map.png"));
        Files.delete(obstacle);
        assertCounts(poster, 1, 0);
        assertSamePictures(out, expected);
        assertThat(bands).isEmptyDirectory();
    }

    @Test
    void aPosterMayBeWiderThanAFramebuffer() throws IOException {
        assertCounts(job(Shot.builder().size(17_000, 12).build()), 1, 0);
        Bitmap poster = read(out.resolve("pyramid.png"));
        assertThat(poster.width()).isEqualTo(17_000);
        assertThat(poster.pixel(8500, 7)).isNotEqualTo(poster.pixel(0, 0));
        assertThat(poster.pixel(16_999, 11)).isEqualTo(poster.pixel(0, 0));
    }

    @Test
    void anAnimationThroughTheFilesCameraIsRendersPictureAtEachTime() throws IOException {
        Path slider = Fixtures.slider(folder);
        Shot shot = SMALL.toBuilder().camera("0").time(0.25).build();
        assertCounts(FarmJob.builder(out.toString()).shot(shot).add(slider, "s").animate(3, 4), 3, 0);
        for (int frame = 0; frame < 3; frame++) {
            Path file = expected.resolve("s-00" + frame + ".png");
            tilery(0, "render", slider, "-o", file, "--size", "40x30", "--camera", 0, "--time", 0.25 + frame / 4.0);
        }
        assertSamePictures(out, expected);
    }

    @Test
    void aFramedAnimationCrossesThePictureOfAFixedCamera() throws IOException {
        Shot shot = Shot.builder().size(100, 30).build();
        assertCounts(
                FarmJob.builder(out.toString())
                        .shot(shot)
                        .add(Fixtures.slider(folder), "s")
                        .animate(3, 2),
                3,
                0);
        List<Integer> leftEdges = new ArrayList<>();
        for (String name : files(out)) {
            Bitmap frame = read(out.resolve(name));
            leftEdges.add(IntStream.range(0, 100)
                    .filter(x -> frame.pixel(x, 20) != frame.pixel(0, 0))
                    .min()
                    .orElseThrow());
        }
        // The five units that it sweeps fill 88 pixels, and it moves two of them in a frame.
        assertThat(leftEdges).containsExactly(6, 41, 76);
    }

    @Test
    void aModelsOwnTextureIsNotOverwritten() throws IOException {
        byte[] texture = Files.readAllBytes(pyramid.resolveSibling("map.png"));
        FarmJob job = FarmJob.builder(pyramid.getParent().toString())
                .shot(SMALL)
                .add(pyramid, "map")
                .build();
        assertThat(job.run(spark).failures()).singleElement().asString().contains("will not overwrite");
        assertThat(pyramid.resolveSibling("map.png")).hasBinaryContent(texture);
    }

    @ParameterizedTest
    @CsvSource({
        "--frames 0, the number of frames",
        "--fps 30, --fps needs --frames",
        "--frames 2 --fps 0, frames in a second",
        "--frames 2 --turntable 2, not both",
        "--region 4, a region's side",
        "--size 20000x10 --format jpeg, only a PNG",
        "--threads 0, threads"
    })
    void aWrongCallIsRefusedBeforeSparkStarts(String options, String message) {
        List<Object> call = new ArrayList<>(List.of("farm", pyramid, "-o", out));
        call.addAll(List.of(options.split(" ")));
        assertThat(tilery(2, call.toArray())).contains(message);
        assertThat(out).doesNotExist();
    }

    private static void assertCounts(FarmJob.Builder job, int written, int skipped) throws IOException {
        FarmReport report = job.build().run(spark);
        assertThat(report.failures()).isEmpty();
        assertThat(List.of(report.written(), report.skipped())).containsExactly(written, skipped);
    }
}
