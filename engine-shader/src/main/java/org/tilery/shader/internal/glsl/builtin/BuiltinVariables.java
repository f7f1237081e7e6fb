package org.tilery.shader.internal.glsl.builtin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;

/** Makes the {@code gl_} variable that a token names, or says why the shader cannot have it. */
public final class BuiltinVariables {
    private static final GlslType VEC2 = GlslType.vector(ScalarType.FLOAT, 2);
    private static final GlslType VEC3 = GlslType.vector(ScalarType.FLOAT, 3);
    private static final GlslType VEC4 = GlslType.vector(ScalarType.FLOAT, 4);
    private static final GlslType UVEC3 = GlslType.vector(ScalarType.UINT, 3);

    /** How the names of the compatibility profile's variables start. */
    private static final String FIXED_FUNCTION = "Vertex Normal Color Secondary MultiTexCoord Fog TexCoord FrontColor"
            + " Back FrontSecondary FrontMaterial FrontLight ModelView Projection Texture Clip Light Point EyePlane"
            + " ObjectPlane MaxLights MaxClipPlanes MaxTextureUnits MaxTextureCoords";

    private final Token at;
    private final Unit unit;
    private final Language language;

    private BuiltinVariables(Token at, Unit unit) {
        this.at = at;
        this.unit = unit;
        this.language = unit.language;
    }

    public static Symbol create(Token name, Unit unit) {
        BuiltinVariables maker = new BuiltinVariables(name, unit);
        Symbol symbol = maker.ofStage(unit.stage());
        symbol = symbol != null ? symbol : maker.ofAnyStage();
        if (symbol == null) {
            throw name.error(maker.whyMissing());
        }
        return symbol;
    }

    /** The type of a member of {@code gl_PerVertex}, or null if it has none of that name. */
    public static @Nullable GlslType perVertexMember(String name) {
        return switch (name) {
            case "gl_Position" -> VEC4;
            case "gl_PointSize" -> GlslType.FLOAT;
            case "gl_ClipDistance" -> GlslType.FLOAT.array(0);
            default -> null;
        };
    }

    private @Nullable Symbol ofStage(Stage stage) {
        return switch (stage) {
            case VERTEX -> ofVertex();
            case TESS_CONTROL -> ofTessellation(true);
            case TESS_EVALUATION -> ofTessellation(false);
            case GEOMETRY -> ofGeometry();
            case FRAGMENT -> ofFragment();
            case COMPUTE -> ofCompute();
        };
    }

    private @Nullable Symbol ofVertex() {
        return switch (at.text()) {
            case "gl_VertexID" -> variable(Feature.MODERN, Storage.IN, GlslType.INT);
            case "gl_InstanceID", "gl_InstanceIDARB" -> variable(Feature.INSTANCE_ID, Storage.IN, GlslType.INT);
            default -> perVertexOutput();
        };
    }

    private @Nullable Symbol ofTessellation(boolean control) {
        return switch (at.text()) {
            case "gl_in" -> vertices(Storage.IN);
            case "gl_out" -> control ? vertices(Storage.OUT) : null;
            case "gl_PatchVerticesIn", "gl_PrimitiveID" -> input(GlslType.INT);
            case "gl_InvocationID" -> control ? input(GlslType.INT) : null;
            case "gl_TessCoord" -> control ? null : input(VEC3);
            case "gl_TessLevelOuter", "gl_TessLevelInner" -> {
                GlslType levels = GlslType.FLOAT.array(at.is("gl_TessLevelOuter") ? 4 : 2);
                yield with("patch", variable(Feature.BASIC, control ? Storage.OUT : Storage.IN, levels));
            }
            default -> control ? null : perVertexOutput();
        };
    }

    private @Nullable Symbol ofGeometry() {
        return switch (at.text()) {
            case "gl_in" -> vertices(Storage.IN);
            case "gl_PrimitiveIDIn" -> input(GlslType.INT);
            case "gl_InvocationID" -> variable(Feature.GPU_SHADER5, Storage.IN, GlslType.INT);
            case "gl_PrimitiveID", "gl_Layer" -> variable(Feature.BASIC, Storage.OUT, GlslType.INT);
            case "gl_ViewportIndex" -> variable(Feature.VIEWPORT_INDEX, Storage.OUT, GlslType.INT);
            default -> perVertexOutput();
        };
    }

    private @Nullable Symbol ofFragment() {
        return switch (at.text()) {
            case "gl_FragCoord" -> input(VEC4);
            case "gl_FrontFacing" -> input(GlslType.BOOL);
            case "gl_PointCoord" -> input(VEC2);
            case "gl_ClipDistance" -> variable(Feature.DESKTOP_MODERN, Storage.IN, GlslType.FLOAT.array(0));
            case "gl_PrimitiveID" -> with("flat", variable(Feature.GEOMETRY, Storage.IN, GlslType.INT));
            case "gl_Layer", "gl_ViewportIndex" -> variable(Feature.FRAGMENT_LAYER, Storage.IN, GlslType.INT);
            case "gl_FragColor" -> legacyOutput(VEC4);
            case "gl_FragData" -> legacyOutput(VEC4.array(BuiltinConstants.drawBuffers(language)));
            case "gl_FragDepth" -> variable(Feature.FRAG_DEPTH, Storage.OUT, GlslType.FLOAT);
            case "gl_FragDepthEXT" -> variable(Feature.ES_FRAG_DEPTH, Storage.OUT, GlslType.FLOAT);
            default -> null;
        };
    }

    private @Nullable Symbol ofCompute() {
        return switch (at.text()) {
            case "gl_NumWorkGroups", "gl_WorkGroupID", "gl_LocalInvocationID", "gl_GlobalInvocationID" -> input(UVEC3);
            case "gl_LocalInvocationIndex" -> input(GlslType.UINT);
            case "gl_WorkGroupSize" -> workGroupSize();
            default -> null;
        };
    }

    private @Nullable Symbol ofAnyStage() {
        if (at.is("gl_DepthRange") && unit.stage() != Stage.COMPUTE) {
            List<GlslType.Field> fields = new ArrayList<>();
            for (String name : List.of("near", "far", "diff")) {
                fields.add(new GlslType.Field(at.as(Token.Kind.NAME, name), GlslType.FLOAT, new Qualifiers()));
            }
            return variable(Feature.BASIC, Storage.UNIFORM, GlslType.struct("gl_DepthRangeParameters", fields));
        }
        BuiltinConstants.Limit limit = BuiltinConstants.find(at.text(), language);
        if (limit == null) {
            return null;
        }
        int[] bits = new int[limit.values().size()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = limit.values().get(i);
        }
        return constant(limit.feature(), ScalarType.INT, bits);
    }

    private @Nullable Symbol workGroupSize() {
        if (unit.inputLayout.isEmpty()) {
            throw at.error("gl_WorkGroupSize is not known before 'layout(local_size_x = ...) in;'");
        }
        return constant(Feature.BASIC, ScalarType.UINT, unit.workGroupSize());
    }

    private @Nullable Symbol perVertexOutput() {
        GlslType type = perVertexMember(at.text());
        return type == null
                ? null
                : variable(type.isArray() ? Feature.DESKTOP_MODERN : Feature.BASIC, Storage.OUT, type);
    }

    private Symbol vertices(Storage storage) {
        List<GlslType.Field> fields = new ArrayList<>();
        for (String name : List.of("gl_Position", "gl_PointSize", "gl_ClipDistance")) {
            GlslType type = requireNonNull(perVertexMember(name));
            fields.add(new GlslType.Field(at.as(Token.Kind.NAME, name), type, new Qualifiers()));
        }
        GlslType block = GlslType.struct("gl_PerVertex", fields);
        return variable(Feature.BASIC, storage, block.array(unit.vertexCount(storage)));
    }

    private Symbol legacyOutput(GlslType type) {
        if (!language.hasLegacyForms()) {
            throw at.error(at + " is not in " + language + ": declare an output, such as 'out vec4 color;'");
        }
        return variable(Feature.BASIC, Storage.OUT, type);
    }

    private Symbol input(GlslType type) {
        return variable(Feature.BASIC, Storage.IN, type);
    }

    private Symbol constant(Feature feature, ScalarType scalar, int[] bits) {
        Symbol symbol = with("const", variable(feature, Storage.PLAIN, GlslType.vector(scalar, bits.length)));
        symbol.setValue(bits);
        return symbol;
    }

    private Symbol variable(Feature feature, Storage storage, GlslType type) {
        if (!language.has(feature)) {
            throw at.error(language.lacks(feature, at.toString()));
        }
        Qualifiers qualifiers = new Qualifiers();
        qualifiers.setStorage(storage);
        return new Symbol(at, type, qualifiers, Symbol.Origin.BUILTIN);
    }

    private Symbol with(String word, Symbol symbol) {
        symbol.qualifiers().add(at.as(Token.Kind.KEYWORD, word));
        return symbol;
    }

    private String whyMissing() {
        if (at.text().startsWith("gl_Sample") || at.is("gl_NumSamples")) {
            return at + " belongs to shading for each sample, which is not supported";
        }
        if (List.of("gl_CullDistance", "gl_HelperInvocation", "gl_DrawID", "gl_BaseVertex", "gl_BaseInstance")
                .contains(at.text())) {
            return at + ", from after GLSL 4.30, is not supported";
        }
        for (Stage other : Stage.values()) {
            if (!at.is("gl_WorkGroupSize") && ofStage(other) != null) {
                return at + " is not in a " + unit.stage() + " shader: it belongs to the " + other + " stage";
            }
        }
        for (String start : FIXED_FUNCTION.split(" ", -1)) {
            if (at.text().startsWith("gl_" + start)) {
                return at + " is a fixed-function built-in, which is not supported: declare a variable of your own";
            }
        }
        return at + " is not a built-in variable, and names that start with 'gl_' are reserved";
    }
}
