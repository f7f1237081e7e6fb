package org.tilery.shader.internal.glsl.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.builtin.BuiltinVariables;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.glsl.tree.Usage;
import org.tilery.shader.internal.link.ShaderLimits;

/** What is known at the parser's place in a shader. */
public final class Context {
    /** What an input or an output counts at least, since linking compares each with all the others. */
    private static final int LEAST_VARYING = 1024;

    public final Unit unit;
    public final Language language;
    public final Scopes scopes = new Scopes();

    /** The function being read, or null outside any. */
    public @Nullable Signature function;

    /** Where references are noted: the usage of the function being read, or that of the initializers. */
    public Usage usage;

    /** How many ifs, loops and switches enclose the place. */
    public int controlDepth;

    /** Whether the function being read has had a return statement. */
    public boolean afterReturn;

    /** The keys of the globals that have been mentioned so far, in any function. */
    private final Set<String> mentioned = new HashSet<>();

    private long globalComponents;
    private long constantComponents;

    public Context(Unit unit) {
        this.unit = unit;
        this.language = unit.language;
        this.usage = unit.usage;
        Precisions.predeclare(this);
    }

    /** The expression for a name that is not being called. */
    public Expr reference(Token name) {
        Scopes.Meaning meaning = scopes.find(name.text());
        if (meaning instanceof Scopes.Named named) {
            return use(name, named.symbol());
        }
        if (meaning instanceof Scopes.BlockMember member) {
            GlslType type = member.block().type().partType(member.field());
            return new Expr.Member(name, type, use(name, member.block()), member.field());
        }
        if (meaning instanceof Scopes.BlockName) {
            throw name.error(name + " is the name of a block: use its instance's name, or a member's");
        }
        if (meaning != null) {
            throw name.error(name + " is not a variable; it is declared at "
                    + meaning.at().place());
        }
        if (name.text().startsWith("gl_")) {
            return use(name, builtin(name));
        }
        throw name.error(undeclared(name, "true false"));
    }

    /** The shader's one symbol for a built-in variable. */
    public Symbol builtin(Token name) {
        Symbol symbol = unit.globals.get(name.text());
        if (symbol == null) {
            symbol = BuiltinVariables.create(name, unit);
            boolean member = symbol.storage() == Storage.OUT && BuiltinVariables.perVertexMember(name.text()) != null;
            if (member && unit.redeclaredVertices.containsKey(Storage.OUT)) {
                throw name.error(name + " was left out when gl_PerVertex was redeclared");
            }
            unit.globals.put(name.text(), symbol);
        }
        return symbol;
    }

    /** Counts a global variable or a member of a block against the limit on them all. */
    void countGlobal(Token name, GlslType type, Storage storage) {
        boolean listedOnce = storage == Storage.BUFFER && !type.innermost().isStruct() && type.depth() <= 1;
        int size = listedOnce ? 1 : Math.min(type.components(), ShaderLimits.TYPE_COMPONENTS);
        globalComponents += storage == Storage.IN || storage == Storage.OUT ? Math.max(size, LEAST_VARYING) : size;
        if (globalComponents > ShaderLimits.GLOBAL_COMPONENTS) {
            throw name.error("the shader has too many global variables, or they are too large");
        }
    }

    /** Counts an operand, if it is a constant, against the limit on the work of folding. */
    public void countConstant(Expr operand) {
        constantComponents += operand instanceof Expr.Constant constant ? constant.bits().length : 0;
        if (constantComponents > ShaderLimits.CONSTANT_COMPONENTS) {
            throw operand.at()
                    .error("constant expressions take over " + ShaderLimits.CONSTANT_COMPONENTS + " components");
        }
    }

    public boolean wasMentioned(String key) {
        return mentioned.contains(key);
    }

    /** Says that a name is unknown, and what may have been meant. */
    String undeclared(Token name, String builtinNames) {
        List<String> names = scopes.visibleNames();
        names.addAll(List.of(builtinNames.split(" ", -1)));
        return name + " is not declared" + Spelling.suggest(name.text(), names);
    }

    private Expr use(Token at, Symbol symbol) {
        int[] value = symbol.value();
        if (value != null && symbol.qualifiers().has("const")) {
            return new Expr.Constant(at, symbol.type(), value);
        }
        if (symbol.isGlobal()) {
            mentioned.add(symbol.key());
            usage.globals.putIfAbsent(symbol.key(), at);
        }
        return new Expr.Name(at, symbol.type(), symbol);
    }
}
