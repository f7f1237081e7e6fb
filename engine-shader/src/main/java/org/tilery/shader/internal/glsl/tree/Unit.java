package org.tilery.shader.internal.glsl.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.ShaderLimits;

/** One compiled shader, or all the shaders of a stage once they are linked. It does not change after that. */
public final class Unit {
    /** The signature of the function that a stage starts in. */
    public static final String MAIN = "main()";

    public final Language language;

    /** The first token, to blame for what the shader lacks. */
    public final Token start;

    /** The global variables and blocks by key, with those built-in variables that are mentioned. */
    public final Map<String, Symbol> globals = new LinkedHashMap<>();

    /** The defined functions, by signature. */
    public final Map<String, FunctionBody> functions = new LinkedHashMap<>();

    /** The assignments that give globals their first values. */
    public final List<Stmt> initializers = new ArrayList<>();

    /** What the initializers refer to; in a linked stage, all that they and {@code main} reach. */
    public final Usage usage = new Usage();

    /** What {@code layout(...) in;} declarations say. */
    public final Qualifiers inputLayout = new Qualifiers();

    /** What {@code layout(...) out;} declarations say. */
    public final Qualifiers outputLayout = new Qualifiers();

    /** The members of {@code gl_PerVertex}, for each of in and out where the shader redeclares it. */
    public final Map<Storage, GlslType> redeclaredVertices = new EnumMap<>(Storage.class);

    /** The built-in variables that the shader redeclares to give them a layout. */
    public final Set<String> redeclared = new HashSet<>();

    /** Whether {@code precise} occurs, which keeps products and sums apart. */
    public boolean precise;

    /** Whether a pragma makes all outputs invariant. */
    public boolean allInvariant;

    public Unit(Language language, Token start) {
        this.language = language;
        this.start = start;
    }

    public Stage stage() {
        return language.stage();
    }

    /** The function that a linked stage starts in. */
    public FunctionBody main() {
        return requireNonNull(functions.get(MAIN));
    }

    /** The name under which a linked fragment stage writes its depth, or null if it does not. */
    public @Nullable String depthOutput() {
        String name = writes("gl_FragDepthEXT") ? "gl_FragDepthEXT" : "gl_FragDepth";
        return writes(name) ? name : null;
    }

    /**
     * Whether arithmetic must be done as it is written. A tessellation evaluation shader's always is: a fused sum
     * depends on the order of its terms, which two patches see reversed along the edge that they share.
     */
    public boolean isExact() {
        return precise || stage() == Stage.TESS_EVALUATION;
    }

    public boolean uses(Symbol global) {
        return usage.globals.containsKey(global.key());
    }

    public boolean writes(String key) {
        return usage.written.containsKey(key);
    }

    /** The size of the arrays that have an element for each vertex, or 0 while no layout has given it. */
    public int vertexCount(Storage storage) {
        if (storage == Storage.OUT) {
            return Math.max(0, outputLayout.layout("vertices"));
        }
        if (stage() != Stage.GEOMETRY) {
            return ShaderLimits.PATCH_VERTICES;
        }
        GeometryStage.Input primitive = inputLayout.chosen(GeometryStage.Input.values());
        return primitive == null ? 0 : primitive.vertices();
    }

    /** The size of a compute shader's work groups along x, y and z. */
    public int[] workGroupSize() {
        return new int[] {
            inputLayout.layout("local_size_x"), inputLayout.layout("local_size_y"), inputLayout.layout("local_size_z")
        };
    }

    /** The globals of one storage, in the order of their declarations. */
    public List<Symbol> globals(Storage storage) {
        List<Symbol> found = new ArrayList<>();
        for (Symbol symbol : globals.values()) {
            if (symbol.storage() == storage) {
                found.add(symbol);
            }
        }
        return found;
    }
}
