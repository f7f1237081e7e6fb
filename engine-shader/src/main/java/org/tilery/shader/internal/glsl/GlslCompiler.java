package org.tilery.shader.internal.glsl;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.linker.Linker;
import org.tilery.shader.internal.glsl.parse.Parser;
import org.tilery.shader.internal.glsl.preprocess.Preprocessor;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.LinkedProgram;

/** The front end's entry: from sources to a linked program. */
public final class GlslCompiler {
    private GlslCompiler() {}

    /** Compiles each source on its own. */
    public static void check(ProgramRequest request) {
        compile(request);
    }

    /** Compiles and links. */
    public static LinkedProgram build(ProgramRequest request) {
        return Linker.link(compile(request), request);
    }

    private static Map<Stage, List<Unit>> compile(ProgramRequest request) {
        Map<Stage, List<Unit>> shaders = new EnumMap<>(Stage.class);
        for (Map.Entry<Stage, List<ShaderSource>> entry : request.sources().entrySet()) {
            List<Unit> units = new ArrayList<>();
            for (ShaderSource source : entry.getValue()) {
                units.add(Parser.parse(Preprocessor.run(entry.getKey(), source, request.includes())));
            }
            shaders.put(entry.getKey(), units);
        }
        return shaders;
    }
}
