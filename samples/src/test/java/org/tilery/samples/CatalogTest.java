package org.tilery.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogTest {
    @Test
    void namesAreUniqueAndFoundInAnyCase() {
        assertThat(Catalog.all()).extracting(Demo::name).doesNotHaveDuplicates();
        assertThat(Catalog.find("Cube-Map")).map(Demo::name).contains("cube-map");
        assertThat(Catalog.find("teapot")).isEmpty();
    }

    @Test
    void theGalleryShowsEverySampleAndStaysSmall() throws IOException {
        Path docs = Path.of(Files.isDirectory(Path.of("docs")) ? "docs" : "../docs");
        String page = Files.readString(docs.resolve("gallery.md"));
        long bytes = 0;
        for (Demo demo : Catalog.all()) {
            String picture = "gallery/" + demo.name() + ".jpg";
            assertThat(page).contains(picture, demo.source().getName().replace('.', '/') + ".java", demo.summary());
            bytes += Files.size(docs.resolve(picture));
        }
        assertThat(bytes).isLessThan(1_500_000);
    }

    @Test
    void samplesWithPanelsOrPyramidsSurviveOnePixel() throws IOException {
        for (String name : List.of("topologies", "z-fighting", "antialiasing", "deferred", "post")) {
            assertThat(Catalog.find(name)
                            .orElseThrow()
                            .still()
                            .render(Pictures.DEVICE, 1, 1)
                            .argb())
                    .hasSize(1);
        }
    }
}
