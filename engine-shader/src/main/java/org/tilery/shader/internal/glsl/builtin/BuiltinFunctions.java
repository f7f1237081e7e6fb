package org.tilery.shader.internal.glsl.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.Stage;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.ir.Atomic;

/**
 * Finds the overloads of a built-in function.
 *
 * <p>A pattern is the result's type and then the parameters'. {@code F}, {@code I}, {@code U} and {@code B} are float,
 * int, uint and bool types of any one size; small letters are scalars, or vectors if a digit follows; {@code v} is
 * void. {@code >} marks an output.
 */
public final class BuiltinFunctions {
    private final String name;
    private final Language language;
    private final List<Signature> overloads = new ArrayList<>();
    private String refusal = "";
    private boolean declared;

    private BuiltinFunctions(String name, Language language) {
        this.name = name;
        this.language = language;
    }

    /** Looks a name up. Functions on samplers and images have only the overloads for their first argument's type. */
    public static BuiltinFunctions find(String name, List<GlslType> arguments, Language language) {
        BuiltinFunctions found = new BuiltinFunctions(name, language);
        GlslType first = arguments.isEmpty() ? GlslType.VOID : arguments.get(0);
        TextureFunction lookup = TextureFunction.parse(name);
        if (lookup != null) {
            found.addLookup(lookup, first);
        } else if (name.startsWith("image")) {
            found.addImageFunction(first);
        } else {
            found.addCommon();
        }
        return found;
    }

    public List<Signature> overloads() {
        return overloads;
    }

    /** Whether the shader's version and stage have a function of this name. */
    public boolean isDeclared() {
        return declared;
    }

    /** Why the shader lacks this function or some of its overloads; empty if it lacks none. */
    public String refusal() {
        return refusal;
    }

    private void addCommon() {
        switch (name) {
            case "radians", "degrees", "sin", "cos", "tan", "asin", "acos", "exp", "log", "exp2", "log2" ->
                add(Feature.BASIC, "F F");
            case "sqrt", "inversesqrt", "floor", "ceil", "fract", "normalize" -> add(Feature.BASIC, "F F");
            case "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "trunc", "round", "roundEven" ->
                add(Feature.MODERN, "F F");
            case "atan" -> add(Feature.BASIC, "F F", "F F F");
            case "pow", "reflect" -> add(Feature.BASIC, "F F F");
            case "abs", "sign" -> add(Feature.BASIC, "F F").add(Feature.MODERN, "I I");
            case "mod" -> add(Feature.BASIC, "F F F", "F F f");
            case "modf" -> add(Feature.MODERN, "F F >F");
            case "min", "max" ->
                add(Feature.BASIC, "F F F", "F F f").add(Feature.MODERN, "I I I", "I I i", "U U U", "U U u");
            case "clamp" ->
                add(Feature.BASIC, "F F F F", "F F f f")
                        .add(Feature.MODERN, "I I I I", "I I i i", "U U U U", "U U u u");
            case "mix" ->
                add(Feature.BASIC, "F F F F", "F F F f")
                        .add(Feature.MODERN, "F F F B")
                        .add(Feature.INTEGER_MIX, "I I I B", "U U U B", "B B B B");
            case "step" -> add(Feature.BASIC, "F F F", "F f F");
            case "smoothstep" -> add(Feature.BASIC, "F F F F", "F f f F");
            case "isnan", "isinf" -> add(Feature.MODERN, "B F");
            case "length" -> add(Feature.BASIC, "f F");
            case "distance", "dot" -> add(Feature.BASIC, "f F F");
            case "cross" -> add(Feature.BASIC, "f3 f3 f3");
            case "faceforward" -> add(Feature.BASIC, "F F F F");
            case "refract" -> add(Feature.BASIC, "F F F f");
            case "lessThan", "lessThanEqual", "greaterThan", "greaterThanEqual" ->
                addVectors(Feature.BASIC, "B F F", "B I I").addVectors(Feature.MODERN, "B U U");
            case "equal", "notEqual" ->
                addVectors(Feature.BASIC, "B F F", "B I I", "B B B").addVectors(Feature.MODERN, "B U U");
            case "any", "all" -> addVectors(Feature.BASIC, "b B");
            case "not" -> addVectors(Feature.BASIC, "B B");
            case "matrixCompMult", "outerProduct", "transpose", "determinant", "inverse" -> addMatrixFunction();
            case "noise1", "noise2", "noise3", "noise4" -> add(Feature.DESKTOP, "f" + name.charAt(5) + " F");
            default -> addBitFunction();
        }
    }

    private void addBitFunction() {
        switch (name) {
            case "floatBitsToInt" -> add(Feature.BIT_ENCODING, "I F");
            case "floatBitsToUint" -> add(Feature.BIT_ENCODING, "U F");
            case "intBitsToFloat" -> add(Feature.BIT_ENCODING, "F I");
            case "uintBitsToFloat" -> add(Feature.BIT_ENCODING, "F U");
            case "fma" -> add(Feature.GPU_SHADER5, "F F F F");
            case "frexp" -> add(Feature.BIT_FUNCTIONS, "F F >I");
            case "ldexp" -> add(Feature.BIT_FUNCTIONS, "F F I");
            case "packUnorm2x16", "packSnorm2x16" -> add(Feature.PACK_2X16, "u f2");
            case "unpackUnorm2x16", "unpackSnorm2x16" -> add(Feature.PACK_2X16, "f2 u");
            case "packUnorm4x8", "packSnorm4x8" -> add(Feature.PACK_4X8, "u f4");
            case "unpackUnorm4x8", "unpackSnorm4x8" -> add(Feature.PACK_4X8, "f4 u");
            case "packHalf2x16" -> add(Feature.PACK_HALF, "u f2");
            case "unpackHalf2x16" -> add(Feature.PACK_HALF, "f2 u");
            case "uaddCarry", "usubBorrow" -> add(Feature.BIT_FUNCTIONS, "U U U >U");
            case "umulExtended" -> add(Feature.BIT_FUNCTIONS, "v U U >U >U");
            case "imulExtended" -> add(Feature.BIT_FUNCTIONS, "v I I >I >I");
            case "bitfieldExtract" -> add(Feature.BIT_FUNCTIONS, "I I i i", "U U i i");
            case "bitfieldInsert" -> add(Feature.BIT_FUNCTIONS, "I I I i i", "U U U i i");
            case "bitfieldReverse" -> add(Feature.BIT_FUNCTIONS, "I I", "U U");
            case "bitCount", "findLSB", "findMSB" -> add(Feature.BIT_FUNCTIONS, "I I", "I U");
            default -> addStageFunction();
        }
    }

    private void addStageFunction() {
        Feature atomics = language.has(Feature.COMPUTE) ? Feature.COMPUTE : Feature.STORAGE_BLOCKS;
        switch (name) {
            case "dFdx", "dFdy", "fwidth" -> addIn(Stage.FRAGMENT, Feature.DERIVATIVES, "F F");
            case "dFdxFine", "dFdyFine", "fwidthFine", "dFdxCoarse", "dFdyCoarse", "fwidthCoarse" ->
                addIn(Stage.FRAGMENT, Feature.DERIVATIVE_CONTROL, "F F");
            case "EmitVertex", "EndPrimitive" -> addIn(Stage.GEOMETRY, Feature.BASIC, "v");
            case "barrier" ->
                addIn(language.stage() == Stage.TESS_CONTROL ? Stage.TESS_CONTROL : Stage.COMPUTE, Feature.BASIC, "v");
            case "memoryBarrier" -> add(language.has(Feature.IMAGES) ? Feature.IMAGES : atomics, "v");
            case "memoryBarrierAtomicCounter", "memoryBarrierBuffer", "memoryBarrierImage" -> add(Feature.COMPUTE, "v");
            case "memoryBarrierShared", "groupMemoryBarrier" -> addIn(Stage.COMPUTE, Feature.COMPUTE, "v");
            case "atomicAdd", "atomicMin", "atomicMax", "atomicAnd", "atomicOr", "atomicXor", "atomicExchange" ->
                add(atomics, "i i i", "u u u");
            case "atomicCompSwap" -> add(atomics, "i i i i", "u u u u");
            case "atomicCounter", "atomicCounterIncrement", "atomicCounterDecrement" ->
                add(Feature.ATOMIC_COUNTERS, GlslType.UINT, GlslType.COUNTER);
            case "interpolateAtCentroid", "interpolateAtSample", "interpolateAtOffset" ->
                refusal = "'" + name + "' belongs to shading for each sample, which is not supported";
            case "EmitStreamVertex", "EndStreamPrimitive" ->
                refusal = "'" + name + "' needs several vertex streams, which are not supported";
            case "packDouble2x32", "unpackDouble2x32" ->
                refusal = "'" + name + "' needs double precision, which is not supported";
            case "ftransform" -> refusal = "'ftransform' is a fixed-function built-in, which is not supported";
            default -> {}
        }
    }

    private void addMatrixFunction() {
        for (int columns = 2; columns <= 4; columns++) {
            for (int rows = 2; rows <= 4; rows++) {
                GlslType matrix = GlslType.numeric(ScalarType.FLOAT, columns, rows);
                GlslType transposed = GlslType.numeric(ScalarType.FLOAT, /* columns= */ rows, /* rows= */ columns);
                Feature newer = Feature.NON_SQUARE_MATRICES;
                if (name.equals("matrixCompMult")) {
                    add(columns == rows ? Feature.BASIC : newer, matrix, matrix, matrix);
                } else if (name.equals("outerProduct")) {
                    add(newer, matrix, matrix.partType(0), transposed.partType(0));
                } else if (name.equals("transpose")) {
                    add(newer, transposed, matrix);
                } else if (columns == rows) {
                    boolean inverse = name.equals("inverse");
                    add(inverse ? Feature.INVERSE : Feature.DETERMINANT, inverse ? matrix : GlslType.FLOAT, matrix);
                }
            }
        }
    }

    private void addLookup(TextureFunction function, GlslType sampler) {
        if (function.isLegacy() && !language.hasLegacyForms()) {
            refusal = "'" + name + "' is not in " + language + ": use 'texture' and its variants";
        } else if (allows(function.feature(language)) && sampler.kind() == GlslType.Kind.SAMPLER) {
            overloads.addAll(function.overloads(name, sampler, language));
        }
    }

    private void addImageFunction(GlslType image) {
        boolean atomic = name.startsWith("imageAtomic") && atomicOf(name) != null;
        boolean size = name.equals("imageSize");
        boolean known = atomic || size || name.equals("imageLoad") || name.equals("imageStore");
        if (!known || !allows(size ? Feature.IMAGE_SIZE : Feature.IMAGES) || image.kind() != GlslType.Kind.IMAGE) {
            return;
        }
        TextureShape shape = image.shape();
        int coordinates = Math.min(3, shape.dimensions() + (shape.arrayed() ? 1 : 0));
        GlslType place = GlslType.vector(ScalarType.INT, coordinates);
        GlslType texel = GlslType.vector(image.scalar(), atomic ? 1 : 4);
        if (size) {
            add(Feature.BASIC, TextureFunction.sizeType(shape), image);
        } else if (name.equals("imageLoad")) {
            add(Feature.BASIC, texel, image, place);
        } else if (name.equals("imageAtomicCompSwap") && image.scalar() != ScalarType.FLOAT) {
            add(Feature.BASIC, texel, image, place, texel, texel);
        } else if (!atomic || image.scalar() != ScalarType.FLOAT || name.equals("imageAtomicExchange")) {
            add(Feature.BASIC, atomic ? texel : GlslType.VOID, image, place, texel);
        }
    }

    /** The operation of a function such as {@code atomicAdd} or {@code imageAtomicAdd}, for signed values; or null. */
    public static @Nullable Atomic atomicOf(String function) {
        String family = function.startsWith("imageAtomic") ? "imageAtomic" : "atomic";
        return switch (function.startsWith(family) ? function.substring(family.length()) : "") {
            case "Add" -> Atomic.ADD;
            case "Min" -> Atomic.MIN;
            case "Max" -> Atomic.MAX;
            case "And" -> Atomic.AND;
            case "Or" -> Atomic.OR;
            case "Xor" -> Atomic.XOR;
            case "Exchange" -> Atomic.EXCHANGE;
            case "CompSwap" -> Atomic.COMPARE_AND_SWAP;
            default -> null;
        };
    }

    private void addIn(Stage stage, Feature feature, String pattern) {
        if (language.stage() == stage) {
            add(feature, pattern);
        } else {
            refusal =
                    "'" + name + "' is not in a " + language.stage() + " shader: it belongs to the " + stage + " stage";
        }
    }

    private BuiltinFunctions add(Feature feature, String... patterns) {
        return addSizes(1, feature, patterns);
    }

    private void add(Feature feature, GlslType result, GlslType... parameters) {
        if (allows(feature)) {
            overloads.add(Signature.of(name, result, List.of(parameters)));
        }
    }

    private BuiltinFunctions addVectors(Feature feature, String... patterns) {
        return addSizes(2, feature, patterns);
    }

    private BuiltinFunctions addSizes(int smallest, Feature feature, String... patterns) {
        if (allows(feature)) {
            for (String pattern : patterns) {
                for (int size = smallest; size <= 4; size++) {
                    addOnce(expand(pattern.split(" ", -1), size));
                }
            }
        }
        return this;
    }

    private void addOnce(Signature overload) {
        for (Signature earlier : overloads) {
            if (earlier.takes(overload.parameters())) {
                return;
            }
        }
        overloads.add(overload);
    }

    private boolean allows(Feature feature) {
        boolean has = language.has(feature);
        declared |= has;
        if (!has && refusal.isEmpty()) {
            refusal = language.lacks(feature, "'" + name + "'");
        }
        return has;
    }

    private Signature expand(String[] codes, int size) {
        List<GlslType> parameters = new ArrayList<>();
        List<Storage> directions = new ArrayList<>();
        for (int i = 1; i < codes.length; i++) {
            boolean output = codes[i].startsWith(">");
            parameters.add(type(output ? codes[i].substring(1) : codes[i], size));
            directions.add(output ? Storage.OUT : Storage.IN);
        }
        return new Signature(name, type(codes[0], size), parameters, directions);
    }

    private static GlslType type(String code, int genericSize) {
        char letter = code.charAt(0);
        int size = letter < 'a' ? genericSize : code.length() > 1 ? code.charAt(1) - '0' : 1;
        return switch (letter) {
            case 'F', 'f' -> GlslType.vector(ScalarType.FLOAT, size);
            case 'I', 'i' -> GlslType.vector(ScalarType.INT, size);
            case 'U', 'u' -> GlslType.vector(ScalarType.UINT, size);
            case 'B', 'b' -> GlslType.vector(ScalarType.BOOL, size);
            default -> GlslType.VOID;
        };
    }
}
