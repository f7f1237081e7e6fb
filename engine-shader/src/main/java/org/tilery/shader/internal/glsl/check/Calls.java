package org.tilery.shader.internal.glsl.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.builtin.BuiltinFunctions;
import org.tilery.shader.internal.glsl.lower.ConstantFolder;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;

/** Chooses the overload that a call means, and checks its arguments. */
public final class Calls {
    private static final int MOST_LISTED = 8;
    private static final List<String> MEMORY_QUALIFIERS = List.of("readonly", "writeonly", "coherent", "volatile");

    /** The built-in functions that are suggested for a mistyped name. */
    private static final String COMMON_FUNCTIONS =
            "normalize length distance reflect refract clamp smoothstep fract floor"
                    + " inversesqrt transpose inverse texture textureLod textureSize texelFetch radians degrees cross fwidth";

    private final Context context;
    private final Language language;

    /** The parameters of each of the shader's own functions as they were first declared, by signature. */
    private final Map<String, List<Symbol>> parameters = new HashMap<>();

    public Calls(Context context) {
        this.context = context;
        this.language = context.language;
    }

    /** Notes a function's parameters, and returns those of its first declaration. */
    public List<Symbol> declare(Signature signature, List<Symbol> declared) {
        List<Symbol> first = parameters.putIfAbsent(signature.toString(), declared);
        return first == null ? declared : first;
    }

    public Expr call(Token name, List<Expr> arguments) {
        List<GlslType> types = new ArrayList<>();
        for (Expr argument : arguments) {
            types.add(argument.type());
        }
        List<Signature> own = ownOverloads(name);
        Signature callee = exact(own, types);
        boolean builtin = false;
        if (callee == null) {
            BuiltinFunctions builtins = BuiltinFunctions.find(name.text(), types, language);
            List<Signature> candidates = new ArrayList<>(own);
            // Before GLSL 1.30 a shader's function hides all the built-in ones of its name.
            boolean hidden = !own.isEmpty() && !language.atLeast(130, 100) && !language.unversioned();
            for (Signature overload : hidden ? List.<Signature>of() : builtins.overloads()) {
                if (exact(own, overload.parameters()) == null) {
                    candidates.add(overload);
                }
            }
            callee = choose(name, candidates, types);
            if (callee == null) {
                throw name.error(whyNoMatch(name, candidates, types, builtins));
            }
            builtin = exact(own, callee.parameters()) == null;
        }
        List<Expr> passed = pass(callee, arguments);
        return builtin ? callBuiltin(name, callee, passed) : callOwn(name, callee, passed);
    }

    private List<Signature> ownOverloads(Token name) {
        Scopes.Meaning meaning = context.scopes.find(name.text());
        if (meaning instanceof Scopes.Functions functions) {
            return functions.overloads();
        }
        if (meaning != null) {
            throw name.error(name + " is not a function here: it is declared at "
                    + meaning.at().place());
        }
        return List.of();
    }

    private Expr callBuiltin(Token name, Signature callee, List<Expr> arguments) {
        Expr.BuiltinCall call = new Expr.BuiltinCall(name, callee.result(), callee, arguments);
        BuiltinCallRules.check(context, call);
        return ConstantFolder.fold(call);
    }

    private Expr callOwn(Token name, Signature callee, List<Expr> arguments) {
        List<Symbol> declared = parameters.getOrDefault(callee.toString(), List.of());
        for (int i = 0; i < declared.size(); i++) {
            if (declared.get(i).type().contains(GlslType.Kind.IMAGE)) {
                for (String word : MEMORY_QUALIFIERS) {
                    if (Access.has(arguments.get(i), word)
                            && !declared.get(i).qualifiers().has(word)) {
                        throw arguments.get(i).at().error("this image is " + word + ", so the parameter must be too");
                    }
                }
            }
        }
        Expr.Call call = new Expr.Call(name, callee.result(), callee, arguments);
        context.usage.calls.putIfAbsent(callee.toString(), call);
        return call;
    }

    private List<Expr> pass(Signature callee, List<Expr> arguments) {
        List<Expr> passed = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            if (callee.directions().get(i).copiesOut()) {
                Access.write(context, argument);
                passed.add(argument);
            } else {
                passed.add(Conversions.cast(argument, callee.parameters().get(i)));
            }
        }
        return passed;
    }

    public static @Nullable Signature exact(List<Signature> candidates, List<GlslType> types) {
        for (Signature candidate : candidates) {
            if (candidate.takes(types)) {
                return candidate;
            }
        }
        return null;
    }

    private @Nullable Signature choose(Token name, List<Signature> candidates, List<GlslType> types) {
        Signature exact = exact(candidates, types);
        if (exact != null) {
            return exact;
        }
        List<Signature> viable = new ArrayList<>();
        for (Signature candidate : candidates) {
            if (accepts(candidate, types)) {
                viable.add(candidate);
            }
        }
        for (Signature candidate : viable) {
            if (beatsAll(candidate, viable, types)) {
                return candidate;
            }
        }
        if (!viable.isEmpty()) {
            throw name.error(
                    "the call " + Signature.describe(name.text(), types) + " is ambiguous between " + list(viable));
        }
        return null;
    }

    private boolean accepts(Signature candidate, List<GlslType> types) {
        boolean accepts = candidate.parameters().size() == types.size();
        for (int i = 0; accepts && i < types.size(); i++) {
            Storage direction = candidate.directions().get(i);
            GlslType parameter = candidate.parameters().get(i);
            accepts = (!direction.copiesIn() || Conversions.exists(language, types.get(i), parameter))
                    && (!direction.copiesOut() || Conversions.exists(language, parameter, types.get(i)));
        }
        return accepts;
    }

    /** From GLSL 4.00, an overload wins if it converts only some of the arguments that each other one converts. */
    private boolean beatsAll(Signature candidate, List<Signature> viable, List<GlslType> types) {
        for (Signature other : viable) {
            boolean better = false;
            boolean worse = false;
            for (int i = 0; i < types.size(); i++) {
                boolean exact = types.get(i).sameAs(candidate.parameters().get(i));
                boolean otherExact = types.get(i).sameAs(other.parameters().get(i));
                better |= exact && !otherExact;
                worse |= otherExact && !exact;
            }
            if (!other.takes(candidate.parameters()) && (worse || !better || !language.has(Feature.INT_TO_UINT))) {
                return false;
            }
        }
        return true;
    }

    private String whyNoMatch(Token name, List<Signature> candidates, List<GlslType> types, BuiltinFunctions builtins) {
        if (candidates.isEmpty() && !builtins.isDeclared()) {
            return builtins.refusal().isEmpty() ? context.undeclared(name, COMMON_FUNCTIONS) : builtins.refusal();
        }
        List<Signature> close = new ArrayList<>();
        for (Signature candidate : candidates) {
            if (!types.isEmpty()
                    && !candidate.parameters().isEmpty()
                    && candidate.parameters().get(0).sameAs(types.get(0))) {
                close.add(candidate);
            }
        }
        return "there is no function " + Signature.describe(name.text(), types)
                + (candidates.isEmpty() ? "" : "; there is " + list(close.isEmpty() ? candidates : close));
    }

    private static String list(List<Signature> signatures) {
        StringJoiner text = new StringJoiner(", ", "", signatures.size() > MOST_LISTED ? " and more" : "");
        for (Signature signature : signatures.subList(0, Math.min(MOST_LISTED, signatures.size()))) {
            text.add(signature.toString());
        }
        return text.toString();
    }
}
