package org.tilery.shader.internal.glsl.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Stmt;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.ShaderLimits;

/** Declares variables, and follows the declarations that add to earlier ones. */
public final class Variables {
    private final Context context;
    private final Language language;
    private final Unit unit;

    /** For each binding of atomic counters, the byte at which the next one lies. */
    private final Map<Integer, Integer> counterOffsets = new HashMap<>();

    public Variables(Context context) {
        this.context = context;
        this.language = context.language;
        this.unit = context.unit;
    }

    /** Declares one variable, and adds to a list the statements that bring a local one into being. */
    public void declare(
            Token name, GlslType declared, Qualifiers qualifiers, @Nullable Expr initializer, List<Stmt> out) {
        GlslType type = initializer == null ? declared : Constructors.sizedLike(declared, initializer.type());
        if (type == GlslType.VOID) {
            throw name.error("the variable " + name + " cannot be void");
        }
        TypeLimits.requireCopyable(name, type);
        Precisions.resolve(context, name, qualifiers, type);
        boolean global = context.scopes.isGlobal();
        if (name.text().startsWith("gl_") && global && initializer == null) {
            Redeclarations.variable(context, name, type, qualifiers);
            return;
        }
        Symbol symbol = new Symbol(name, type, qualifiers, global ? Symbol.Origin.GLOBAL : Symbol.Origin.LOCAL);
        if (global) {
            checkGlobal(symbol);
        } else {
            checkLocal(symbol);
        }
        if (initializer == null) {
            checkWithoutInitializer(symbol);
        }
        Expr value = initializer == null ? null : checkInitializer(symbol, initializer);
        if (context.scopes.findHere(name.text()) instanceof Scopes.Named earlier && resizes(earlier.symbol(), symbol)) {
            initialize(earlier.symbol(), value, out);
            return;
        }
        context.scopes.declare(new Scopes.Named(name, symbol));
        if (global) {
            unit.globals.put(symbol.key(), symbol);
        } else if (!(value instanceof Expr.Constant && qualifiers.has("const"))) {
            out.add(new Stmt.Declare(symbol));
        }
        if (value instanceof Expr.Constant table && type.isArray()) {
            symbol.setValue(table.bits());
        } else {
            initialize(symbol, value, out);
        }
    }

    /** Follows {@code invariant name;} or {@code precise name;}. */
    public void requalify(Token name, Qualifiers qualifiers) {
        Scopes.Meaning meaning = context.scopes.find(name.text());
        Symbol symbol = meaning instanceof Scopes.Named named ? named.symbol() : null;
        if (meaning == null && name.text().startsWith("gl_")) {
            symbol = context.builtin(name);
        }
        if (meaning instanceof Scopes.BlockMember member) {
            symbol = member.block();
        }
        if (symbol == null) {
            throw name.error(meaning == null ? context.undeclared(name, "") : name + " is not a variable");
        }
        if (qualifiers.has("precise") && !context.scopes.isGlobal() && symbol.isGlobal()) {
            throw name.error("a global variable cannot be made precise inside a function");
        }
        if (qualifiers.has("invariant")) {
            Token word = qualifiers.word("invariant", name);
            if (!context.scopes.isGlobal()) {
                throw word.error("'invariant' cannot be declared inside a function");
            }
            StorageRules.checkInvariant(language, word, symbol.storage());
            if (context.wasMentioned(symbol.key()) || (name.is("gl_FrontFacing") && language.es())) {
                throw name.error(
                        name + " cannot be made invariant" + (name.is("gl_FrontFacing") ? "" : " after its use"));
            }
            symbol.qualifiers().add(word);
        }
    }

    /** Follows {@code layout(binding = b, offset = o) uniform atomic_uint;}. */
    public void setCounterOffset(Qualifiers qualifiers) {
        if (qualifiers.hasLayout("offset")) {
            counterOffsets.put(qualifiers.layout("binding"), qualifiers.layout("offset"));
        }
    }

    private void checkGlobal(Symbol symbol) {
        context.countGlobal(symbol.at(), symbol.type(), symbol.storage());
        if (symbol.storage() == Storage.BUFFER) {
            throw symbol.at().error("a 'buffer' variable must be a member of a block");
        }
        StorageRules.check(language, symbol.at(), symbol.type(), symbol.qualifiers());
        LayoutRules.checkVariable(language, symbol);
        StageLayouts.sizeVertices(unit, symbol, symbol.at());
        if (symbol.type().contains(GlslType.Kind.COUNTER)) {
            placeCounter(symbol);
        }
    }

    private static void checkLocal(Symbol symbol) {
        for (Token word : symbol.qualifiers().words()) {
            if (!word.is("const") && !word.is("precise")) {
                throw word.error(word + " cannot be used on a local variable");
            }
        }
        LayoutRules.requireNone(symbol.qualifiers(), "a local variable");
        if (symbol.type().containsOpaque()) {
            throw symbol.at().error("a local variable cannot be of the opaque type " + symbol.type());
        }
    }

    private void placeCounter(Symbol symbol) {
        Qualifiers qualifiers = symbol.qualifiers();
        int binding = qualifiers.layout("binding");
        if (binding < 0 || binding >= ShaderLimits.COUNTER_BUFFERS) {
            throw symbol.at().error("an atomic counter needs a layout(binding) below " + ShaderLimits.COUNTER_BUFFERS);
        }
        TypeLimits.requireSized(symbol.at(), symbol.type());
        int offset =
                qualifiers.hasLayout("offset") ? qualifiers.layout("offset") : counterOffsets.getOrDefault(binding, 0);
        long end = offset + 4L * symbol.type().components();
        if (offset % 4 != 0 || end > ShaderLimits.COUNTER_BYTES) {
            throw symbol.at().error("a counter's offset must be a multiple of 4 below " + ShaderLimits.COUNTER_BYTES);
        }
        qualifiers.setLayout("offset", new Qualifiers.Layout(symbol.at(), offset));
        counterOffsets.put(binding, (int) end);
    }

    private void checkWithoutInitializer(Symbol symbol) {
        if (symbol.qualifiers().has("const")) {
            throw symbol.at().error("the constant " + symbol + " needs an initializer");
        }
        GlslType type = symbol.type();
        boolean mayBeUnsized = type.isArray() && (!language.es() || symbol.isPerVertex(unit.stage()));
        TypeLimits.requireSized(symbol.at(), mayBeUnsized ? type.element() : type);
    }

    /** An array that was declared without a size may be declared again with one. */
    private static boolean resizes(Symbol earlier, Symbol later) {
        GlslType type = earlier.type();
        GlslType sized = later.type();
        if (!type.isUnsized()
                || !sized.isArray()
                || !type.element().sameAs(sized.element())
                || earlier.storage() != later.storage()) {
            return false;
        }
        Redeclarations.resize(later.at(), type, sized);
        return true;
    }

    private Expr checkInitializer(Symbol symbol, Expr initializer) {
        Token name = symbol.at();
        boolean uniform = symbol.storage() == Storage.UNIFORM;
        if ((!uniform && symbol.storage() != Storage.PLAIN) || symbol.type().containsOpaque()) {
            throw name.error(name + " cannot have an initializer: its value comes from outside the shader");
        }
        if (uniform) {
            language.require(Feature.UNIFORM_INITIALIZERS, name, "an initializer for a uniform");
        }
        if (symbol.type().isArray()) {
            language.require(Feature.ARRAY_VALUES, name, "an initializer for an array");
        }
        Expr value = Conversions.convert(language, initializer, symbol.type(), "the initializer of " + name);
        TypeLimits.requireSized(name, symbol.type());
        boolean constant = symbol.qualifiers().has("const") && (symbol.isGlobal() || !language.has(Feature.PACK_420));
        if ((constant || uniform || (symbol.isGlobal() && language.es())) && !(value instanceof Expr.Constant)) {
            throw value.at().error("the initializer of " + name + " must be a constant expression");
        }
        return value;
    }

    private void initialize(Symbol symbol, @Nullable Expr value, List<Stmt> out) {
        if (value instanceof Expr.Constant constant
                && (symbol.isGlobal() || symbol.qualifiers().has("const"))) {
            symbol.setValue(constant.bits());
            return;
        }
        if (value != null) {
            Expr assignment = new Expr.Assign(symbol.at(), symbol.type(), "", context.reference(symbol.at()), value);
            (symbol.isGlobal() ? unit.initializers : out).add(new Stmt.Evaluate(assignment));
        }
    }
}
