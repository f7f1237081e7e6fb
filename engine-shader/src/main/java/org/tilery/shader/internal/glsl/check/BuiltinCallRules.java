package org.tilery.shader.internal.glsl.check;

import java.util.List;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.builtin.BuiltinFunctions;
import org.tilery.shader.internal.glsl.builtin.ImageFormats;
import org.tilery.shader.internal.glsl.builtin.TextureFunction;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.texture.Lookup;

/** What some built-in functions demand of their arguments and their place, beyond types. */
final class BuiltinCallRules {
    private BuiltinCallRules() {}

    static void check(Context context, Expr.BuiltinCall call) {
        String name = call.callee().name();
        TextureFunction lookup = TextureFunction.parse(name);
        if (lookup != null) {
            checkLookup(context.language, lookup, call.arguments());
        } else if (name.startsWith("image")) {
            checkImage(name, call.arguments().get(0));
        } else if (BuiltinFunctions.atomicOf(name) != null) {
            Expr target = call.arguments().get(0);
            Symbol symbol = target.root();
            if (symbol == null || (symbol.storage() != Storage.BUFFER && symbol.storage() != Storage.SHARED)) {
                throw target.at().error(call.at() + " needs a member of a storage block, or a shared variable");
            }
            Access.write(context, target);
        } else if (name.equals("barrier") && context.language.stage() == Stage.TESS_CONTROL) {
            boolean inMain = context.function != null && context.function.name().equals("main");
            if (!inMain || context.controlDepth > 0 || context.afterReturn) {
                throw call.at()
                        .error("in a tessellation control shader, barrier() must be in main(),"
                                + " outside all control flow and before any return");
            }
        }
    }

    private static void checkLookup(Language language, TextureFunction function, List<Expr> arguments) {
        boolean gather = function.operation() == Lookup.Operation.GATHER;
        int next = function.offsetArgument(arguments.get(0).type());
        if (function.offsets() > 0) {
            Expr offset = arguments.get(next++);
            if (offset instanceof Expr.Constant constant) {
                checkOffset(constant, gather ? 4 * ShaderLimits.MIN_TEXEL_OFFSET : ShaderLimits.MIN_TEXEL_OFFSET);
            } else if (!gather || function.offsets() > 1 || !language.has(Feature.GPU_SHADER5)) {
                throw offset.at().error("a texel offset must be a constant expression");
            }
        }
        if (gather && next < arguments.size()) {
            int component = Conversions.constantInteger(arguments.get(next), "the component to gather");
            if (component < 0 || component > 3) {
                throw arguments.get(next).at().error("the component to gather must be 0, 1, 2 or 3");
            }
        }
    }

    private static void checkOffset(Expr.Constant offset, int least) {
        for (int texels : offset.bits()) {
            if (texels < least || texels >= -least) {
                throw offset.at()
                        .error("a texel offset must be from " + least + " to " + (-least - 1) + ", not " + texels);
            }
        }
    }

    private static void checkImage(String function, Expr image) {
        boolean atomic = function.startsWith("imageAtomic");
        if ((atomic || function.equals("imageLoad")) && Access.has(image, "writeonly")) {
            throw image.at().error(function + " cannot read a writeonly image");
        }
        if ((atomic || function.equals("imageStore")) && Access.has(image, "readonly")) {
            throw image.at().error(function + " cannot write a readonly image");
        }
        Symbol symbol = image.root();
        String format = symbol == null ? "" : ImageFormats.of(symbol.qualifiers());
        if (atomic && !format.isEmpty() && !format.startsWith("r32")) {
            throw image.at().error(function + " needs an image of the format r32i, r32ui or r32f, not " + format);
        }
    }
}
