package org.tilery.shader.internal.glsl.linker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.internal.glsl.builtin.ImageFormats;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;

/** Joins the declarations that several shaders make of one global variable or block. */
final class SharedGlobals {
    private static final List<String> WORDS =
            List.of("const", "invariant", "centroid", "flat", "noperspective", "patch");
    private static final List<String> VALUED_LAYOUTS = List.of("location", "index", "binding", "offset");

    private final Map<String, List<Symbol>> declarations = new LinkedHashMap<>();

    /** The first declaration gains what later ones add, and stands for them all. */
    void add(Symbol symbol, boolean precisions) {
        List<Symbol> all = declarations.computeIfAbsent(symbol.key(), key -> new ArrayList<>());
        all.add(symbol);
        Symbol first = all.get(0);
        if (all.size() == 1) {
            return;
        }
        if (first.storage() != symbol.storage()) {
            throw TypeMatch.mismatch(
                    first, symbol, "is '" + symbol.storage() + "' here, but '" + first.storage() + "'");
        }
        TypeMatch.require(first, first.type(), symbol, symbol.type(), precisions);
        String difference = symbol.isBuiltin() ? "" : TypeMatch.words(first.qualifiers(), symbol.qualifiers(), WORDS);
        difference = difference.isEmpty() && precisions
                ? TypeMatch.precision(first.qualifiers(), symbol.qualifiers())
                : difference;
        difference = difference.isEmpty() && symbol.isBlock() ? blockDifference(first, symbol) : difference;
        difference = difference.isEmpty() ? joinLayouts(first.qualifiers(), symbol.qualifiers()) : difference;
        if (!difference.isEmpty()) {
            throw TypeMatch.mismatch(first, symbol, difference);
        }
        joinValues(first, symbol);
    }

    /** One symbol for each global. Every declaration's arrays now have their final sizes. */
    List<Symbol> finish() {
        List<Symbol> symbols = new ArrayList<>();
        for (List<Symbol> all : declarations.values()) {
            Symbol first = all.get(0);
            for (Symbol other : all.subList(1, all.size())) {
                TypeMatch.require(first, first.type(), other, other.type(), false);
            }
            symbols.add(first);
        }
        return symbols;
    }

    private static void joinValues(Symbol first, Symbol later) {
        int[] value = later.value();
        if (value != null && first.value() != null && !Arrays.equals(value, first.value())) {
            throw TypeMatch.mismatch(first, later, "has one initializer here, but another");
        }
        if (value != null) {
            first.setValue(value);
        }
        if (later.isAssigned()) {
            first.markAssigned();
        }
    }

    private static String joinLayouts(Qualifiers first, Qualifiers later) {
        for (String name : VALUED_LAYOUTS) {
            Qualifiers.Layout layout = later.layouts().get(name);
            if (layout != null && first.hasLayout(name) && first.layout(name) != layout.value()) {
                return "has the " + name + " " + layout.value() + " here, but " + first.layout(name);
            }
            if (layout != null) {
                first.setLayout(name, layout);
            }
        }
        boolean images = first.layouts().size() + later.layouts().size() > 0;
        return images && !ImageFormats.of(first).equals(ImageFormats.of(later))
                ? "has one format here, but another"
                : "";
    }

    private static String blockDifference(Symbol first, Symbol later) {
        boolean varying = later.storage() == Storage.IN || later.storage() == Storage.OUT;
        if (varying
                ? !first.name().equals(later.name())
                : first.name().isEmpty() != later.name().isEmpty()) {
            return "has the instance name '" + later.name() + "' here, but '" + first.name() + "'";
        }
        Qualifiers a = first.qualifiers();
        Qualifiers b = later.qualifiers();
        if (!a.packing().equals(b.packing())) {
            return "is '" + b.packing() + "' here, but '" + a.packing() + "'";
        }
        List<GlslType.Field> earlier = first.type().innermost().fields();
        for (int i = 0; i < earlier.size(); i++) {
            GlslType.Field field = later.type().innermost().fields().get(i);
            boolean ordered = field.type().innermost().isMatrix()
                    || field.type().innermost().isStruct();
            if (ordered
                    && earlier.get(i).qualifiers().rowMajor(a.rowMajor(false))
                            != field.qualifiers().rowMajor(b.rowMajor(false))) {
                return "stores the matrices of " + field.name() + " one way here, but the other way";
            }
            String memory =
                    TypeMatch.words(earlier.get(i).qualifiers(), field.qualifiers(), List.of("readonly", "writeonly"));
            if (!memory.isEmpty()) {
                return "has a member " + field.name() + " that " + memory;
            }
        }
        return "";
    }
}
