package org.tilery.shader.internal.glsl;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.IncludeResolver;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.Stage;

/** All that a program's builder collected. */
public record ProgramRequest(
        Map<Stage, List<ShaderSource>> sources,
        @Nullable IncludeResolver includes,
        Map<String, Integer> attributeLocations,
        Map<String, Integer> outputLocations,
        List<String> feedback) {}
