package org.tilery.shader;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the fuzzer's seeds, and damaged copies of them. */
class FuzzInputsTest {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

    private static String seed(String name) throws IOException {
        try (InputStream in = requireNonNull(FuzzInputsTest.class.getResourceAsStream("fuzz/" + name + ".txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-stage", "compute", "webgl"})
    void aSeedIsAValidProgram(String name) throws IOException {
        String text = seed(name);
        assertThatCode(() -> FrontEndFuzzer.compileAndLower(text)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-stage", "compute", "webgl"})
    void replacingATokenGivesAProgramOrAShaderError(String name) throws IOException {
        String text = seed(name);
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        Random random = new Random(1);
        for (MatchResult token : tokens) {
            String other = random.nextBoolean()
                    ? ""
                    : tokens.get(random.nextInt(tokens.size())).group();
            String damaged = text.substring(0, token.start()) + other + text.substring(token.end());
            assertThatCode(() -> FrontEndFuzzer.fuzzerTestOneInput(damaged.getBytes(StandardCharsets.ISO_8859_1)))
                    .as(damaged)
                    .doesNotThrowAnyException();
        }
    }
}
