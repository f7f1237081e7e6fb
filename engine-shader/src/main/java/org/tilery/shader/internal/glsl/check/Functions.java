package org.tilery.shader.internal.glsl.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tilery.shader.internal.glsl.builtin.BuiltinFunctions;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.FunctionBody;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.link.ShaderLimits;

/** Declares functions and their parameters. */
public final class Functions {
    private final Context context;
    private final Language language;
    private final Calls calls;
    private final Set<String> prototypes = new HashSet<>();
    private final Map<String, String> resultPrecisions = new HashMap<>();

    public Functions(Context context, Calls calls) {
        this.context = context;
        this.language = context.language;
        this.calls = calls;
    }

    /** Makes a parameter, whose name is empty if it has none. */
    public Symbol parameter(Token name, GlslType type, Qualifiers qualifiers) {
        for (Token word : qualifiers.words()) {
            boolean memory = StorageRules.MEMORY.contains(word.text()) && type.contains(GlslType.Kind.IMAGE);
            if (!memory && !List.of("const", "in", "out", "inout", "precise").contains(word.text())) {
                throw word.error(word + " cannot be used on this parameter");
            }
        }
        LayoutRules.requireNone(qualifiers, "a parameter");
        if (qualifiers.storage() == Storage.PLAIN) {
            qualifiers.setStorage(Storage.IN);
        }
        if (qualifiers.storage().copiesOut() && (qualifiers.has("const") || type.containsOpaque())) {
            throw name.error("an '" + qualifiers.storage() + "' parameter cannot be constant, or of an opaque type");
        }
        if (qualifiers.storage().copiesOut() && type.isArray() && !language.es()) {
            language.require(Feature.ARRAY_VALUES, name, "an array as an '" + qualifiers.storage() + "' parameter");
        }
        if (type == GlslType.VOID) {
            throw name.error("a parameter cannot be void");
        }
        TypeLimits.requireSized(name, type);
        TypeLimits.requireCopyable(name, type);
        Precisions.resolve(context, name, qualifiers, type);
        return new Symbol(name, type, qualifiers, Symbol.Origin.PARAMETER);
    }

    /** Declares a function, or finds its earlier declaration. */
    public Signature declare(
            Token name, GlslType result, Qualifiers qualifiers, List<Symbol> parameters, boolean defines) {
        checkResult(name, result, qualifiers);
        List<GlslType> types = new ArrayList<>();
        List<Storage> directions = new ArrayList<>();
        for (Symbol parameter : parameters) {
            types.add(parameter.type());
            directions.add(parameter.storage());
        }
        Signature signature = new Signature(name.text(), result, types, directions);
        checkName(name, signature);
        if (!context.scopes.isGlobal() && (defines || language.atLeast(120, 100))) {
            throw name.error("a function cannot be declared inside another");
        }
        if (!defines && !prototypes.add(signature.toString()) && language.version() == 100) {
            throw name.error(signature + " has a prototype already");
        }
        FunctionBody body = context.unit.functions.get(signature.toString());
        if (defines && body != null) {
            throw name.error(signature + " is already defined, at " + body.at().place());
        }
        List<Signature> overloads = overloads(name);
        Signature earlier = Calls.exact(overloads, types);
        if (earlier == null) {
            overloads.add(signature);
        } else if (!earlier.result().sameAs(result)) {
            throw name.error(signature + " was declared earlier to return " + earlier.result());
        }
        String precision = resultPrecisions.computeIfAbsent(signature.toString(), key -> qualifiers.precision());
        if (language.es() && !precision.equals(qualifiers.precision())) {
            throw name.error(signature + " was declared earlier to return a " + precision + " value");
        }
        requireSameQualifiers(calls.declare(signature, parameters), parameters);
        return signature;
    }

    private List<Signature> overloads(Token name) {
        if (context.scopes.findHere(name.text()) instanceof Scopes.Functions functions) {
            if (functions.overloads().size() >= ShaderLimits.OVERLOADS) {
                throw name.error(name + " has over " + ShaderLimits.OVERLOADS + " overloads");
            }
            return functions.overloads();
        }
        Scopes.Functions functions = new Scopes.Functions(name, new ArrayList<>());
        context.scopes.declare(functions);
        return functions.overloads();
    }

    private void checkResult(Token name, GlslType result, Qualifiers qualifiers) {
        for (Token word : qualifiers.words()) {
            if (!word.is("precise")) {
                throw word.error(word + " cannot be used on the type that a function returns");
            }
        }
        LayoutRules.requireNone(qualifiers, "a function");
        if (result.containsOpaque()) {
            throw name.error("a function cannot return the opaque type " + result);
        }
        if (result.isArray() || (result.contains(GlslType.Kind.ARRAY) && language.es())) {
            language.require(Feature.ARRAY_VALUES, name, "returning an array");
        }
        TypeLimits.requireSized(name, result);
        TypeLimits.requireCopyable(name, result);
        Precisions.resolve(context, name, qualifiers, result);
    }

    private void checkName(Token name, Signature signature) {
        if (name.is("main")
                && (signature.result() != GlslType.VOID
                        || !signature.parameters().isEmpty())) {
            throw name.error("main must be declared as 'void main()'");
        }
        if (language.es()) {
            BuiltinFunctions builtins = BuiltinFunctions.find(name.text(), signature.parameters(), language);
            boolean same = Calls.exact(builtins.overloads(), signature.parameters()) != null;
            if (same || (builtins.isDeclared() && language.version() >= 300)) {
                throw name.error(
                        name + " is a built-in function, which " + language + " does not let a shader replace");
            }
        }
    }

    private void requireSameQualifiers(List<Symbol> first, List<Symbol> later) {
        for (int i = 0; i < later.size(); i++) {
            Symbol a = first.get(i);
            Symbol b = later.get(i);
            boolean precision = language.es()
                    && !a.qualifiers().precision().equals(b.qualifiers().precision());
            if (precision
                    || a.storage() != b.storage()
                    || a.qualifiers().has("const") != b.qualifiers().has("const")) {
                throw b.at().error("this parameter's qualifiers differ from those at " + a.at().place());
            }
        }
    }
}
