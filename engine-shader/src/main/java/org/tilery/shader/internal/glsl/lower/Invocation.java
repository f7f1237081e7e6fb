package org.tilery.shader.internal.glsl.lower;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Stmt;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.StageIo;

/** One lowering of a stage: the state that its parts share, and the limits on its size. */
final class Invocation {
    final Builder b;
    final Unit unit;
    final ResourceMap resources;
    final Survey survey;
    final StageIo io;
    final Ports ports;
    final Globals globals;
    final ExpressionLowering expressions;
    final StatementLowering statements;
    final CallLowering calls;

    /** The local variables and parameters. Without recursion, each has one home at a time. */
    final Map<Symbol, Place> locals = new HashMap<>();

    /** A lane that discards runs on, so that its neighbours keep their derivatives. */
    final Variable discarded;

    /** How many vertices a geometry shader has emitted. */
    final Variable emitted;

    final Variable startsStrip;

    private long spent;
    private int depth;

    Invocation(Builder b, Unit unit, ResourceMap resources, Survey survey, StageIo io, Ports ports) {
        this.b = b;
        this.unit = unit;
        this.resources = resources;
        this.survey = survey;
        this.io = io;
        this.ports = ports;
        this.discarded = b.variable(b.constant(false));
        this.emitted = b.variable(b.constant(0));
        this.startsStrip = b.variable(b.constant(true));
        this.globals = new Globals(this);
        this.expressions = new ExpressionLowering(this);
        this.statements = new StatementLowering(this);
        this.calls = new CallLowering(this);
    }

    /** Emits the initializers of the globals, and then {@code main}. */
    void run() {
        globals.allocate();
        statements.body(unit.start, GlslType.VOID, new Stmt.Block(unit.initializers));
        statements.body(unit.main().at(), GlslType.VOID, unit.main().body());
    }

    void spend(Token at, int size) {
        spent += size;
        if (spent > ShaderLimits.INLINED_SIZE) {
            throw at.error("the shader grows past " + ShaderLimits.INLINED_SIZE + " steps once its calls are inlined");
        }
    }

    /** Goes one level deeper into statements, expressions and calls. */
    void enter(Token at) {
        spend(at, 1);
        if (++depth > ShaderLimits.INLINED_DEPTH) {
            throw at.error(
                    "the code is nested over " + ShaderLimits.INLINED_DEPTH + " deep once its calls are inlined");
        }
    }

    void leave() {
        depth--;
    }

    /** The range of a block, or null if the stage never uses it. */
    StageIo.@Nullable Range block(boolean storage, int number) {
        if (!survey.admits(storage ? survey.storageBlocks : survey.uniformBlocks, number)) {
            return null;
        }
        return storage ? io.storageBlock(number) : io.uniformBlock(number);
    }

    /** A home for an ordinary variable, which holds its constant initializer or else zero. */
    Store variable(Symbol symbol) {
        int[] initial = symbol.value();
        if (initial == null) {
            return temporary(symbol.type()).store();
        }
        return symbol.isAssigned()
                ? new Registers(b, Scalars.constants(b, symbol.type(), initial))
                : new ConstantTable(this, symbol.type(), initial);
    }

    /** New variables for a value that is made under control flow. */
    Place temporary(GlslType type) {
        return Place.of(new Registers(b, Scalars.zeros(b, type)), type);
    }

    /**
     * Emits code that writes memory, for the lanes that have not discarded.
     *
     * @param lasting whether the memory outlives the stage
     */
    Value[] effect(boolean lasting, GlslType type, Supplier<Value[]> code) {
        if (lasting) {
            survey.note(Survey.Trait.SIDE_EFFECTS);
        }
        Place result = temporary(type);
        b.when(b.not(b.get(discarded)), () -> result.write(code.get()));
        return result.read();
    }

    /** Emits code for whichever of some candidates a number names: once if it is known, or else for each in turn. */
    Value[] dispatch(Value number, BitSet candidates, GlslType type, IntFunction<Value[]> code) {
        if (number.isConstant()) {
            return code.apply(number.intValue());
        }
        Place result = temporary(type);
        for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
            int candidate = i;
            b.when(b.equal(number, b.constant(i)), () -> result.write(code.apply(candidate)));
        }
        return result.read();
    }
}
