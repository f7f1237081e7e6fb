package org.tilery.shader.internal.glsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.MemoryLayout;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;

/** Gives a home to each global variable that a stage uses, before any of its code is emitted. */
final class Globals {
    private final Invocation invocation;
    private final Builder b;
    private final Map<String, Store> stores = new HashMap<>();
    private int sharedWords;

    Globals(Invocation invocation) {
        this.invocation = invocation;
        this.b = invocation.b;
    }

    void allocate() {
        for (Symbol symbol : invocation.unit.globals.values()) {
            if (invocation.unit.uses(symbol)) {
                invocation.spend(
                        symbol.at(),
                        symbol.storage() == Storage.BUFFER ? 1 : symbol.type().components());
                stores.put(symbol.key(), create(symbol));
            }
        }
    }

    Store store(Symbol symbol) {
        return requireNonNull(stores.get(symbol.key()));
    }

    /** The registers of an output, or null if the stage never mentions it. */
    @Nullable
    Registers output(String key) {
        return stores.get(key) instanceof Registers registers ? registers : null;
    }

    int sharedWords() {
        return sharedWords;
    }

    private Store create(Symbol symbol) {
        GlslType type = symbol.type();
        boolean incoming = symbol.storage() == Storage.IN || symbol.storage() == Storage.UNIFORM;
        if (symbol.isBuiltin() && incoming && !invocation.ports.supplies(symbol)) {
            return Place.holding(b, type, BuiltinInputs.read(b, invocation.io, invocation.unit, symbol))
                    .store();
        }
        return switch (symbol.storage()) {
            case IN -> input(symbol);
            case UNIFORM, BUFFER -> symbol.isBlock() ? blocks(symbol) : uniform(symbol);
            case SHARED -> {
                int start = sharedWords;
                sharedWords += type.components();
                yield shared(type, scalar -> start + scalar);
            }
            default -> {
                if (symbol.storage() == Storage.OUT && invocation.unit.stage() == Stage.TESS_CONTROL) {
                    yield shared(type, scalar -> invocation.ports.outputWord(symbol, scalar));
                }
                yield invocation.variable(symbol);
            }
        };
    }

    private Store input(Symbol symbol) {
        GlslType type = symbol.vertexType(invocation.unit.stage());
        if (symbol.isPerVertex(invocation.unit.stage())) {
            return (scalar, subscripts) -> {
                Split at = Split.of(b, type.components(), scalar, subscripts);
                return Store.choose(
                        b, i -> noted(symbol, i, fetch(symbol, type, i, at.outer())), at.scalar(), at.inner());
            };
        }
        Value[] values = new Value[type.components()];
        for (int i = 0; i < values.length; i++) {
            values[i] = fetch(symbol, type, i, b.constant(0));
        }
        return Store.of(b, scalar -> noted(symbol, scalar, values[scalar]));
    }

    private Value fetch(Symbol input, GlslType type, int scalar, Value vertex) {
        Value value = invocation.ports.input(input, scalar, vertex);
        Type wanted = Scalars.typeAt(type, scalar);
        return value == null ? b.constant(wanted, 0) : Scalars.reinterpret(b, value, wanted);
    }

    private Value noted(Symbol input, int scalar, Value value) {
        invocation.survey.noteRead(input.key(), scalar);
        return value;
    }

    private Store uniform(Symbol symbol) {
        int[] slots = requireNonNull(invocation.resources.uniformSlots.get(symbol.key()));
        return WordStore.ofUniforms(invocation, symbol.type(), scalar -> slots[scalar]);
    }

    private Store shared(GlslType type, IntUnaryOperator wordOf) {
        return new WordStore(invocation, type, WordStore.Kind.SHARED, false, invocation.ports::sharedMemory, wordOf);
    }

    private Store blocks(Symbol symbol) {
        GlslType block = symbol.type().innermost();
        boolean storage = symbol.storage() == Storage.BUFFER;
        boolean constant = !storage || invocation.survey.rulesOut(Survey.Trait.SIDE_EFFECTS);
        MemoryLayout layout = new MemoryLayout(symbol.qualifiers());
        boolean rowMajor = symbol.qualifiers().rowMajor(false);
        int first = requireNonNull(invocation.resources.blockNumbers.get(symbol.key()));
        List<Store> elements = new ArrayList<>();
        for (int i = 0; i < symbol.type().components() / block.components(); i++) {
            int number = first + i;
            elements.add(new WordStore(
                    invocation,
                    block,
                    constant ? WordStore.Kind.CONSTANT : WordStore.Kind.BUFFER,
                    storage,
                    () -> invocation.block(storage, number),
                    scalar -> layout.wordOf(block, rowMajor, scalar)));
        }
        return elements.size() == 1 ? elements.get(0) : new BlockArray(invocation, block, elements);
    }
}
