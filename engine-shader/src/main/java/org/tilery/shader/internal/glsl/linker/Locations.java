package org.tilery.shader.internal.glsl.linker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.AttributeInfo;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.lower.Survey;
import org.tilery.shader.internal.glsl.lower.Wiring;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.Reflection;
import org.tilery.shader.internal.link.ShaderLimits;

/** Gives locations to the vertex inputs and the fragment outputs. */
final class Locations {
    private final Unit unit;
    private final int limit;

    /** The owner of each location. Those of second colours follow all the others. */
    private final Map<Integer, Symbol> owners = new HashMap<>();

    private final Map<Symbol, Integer> assigned = new HashMap<>();

    private Locations(Unit unit, int limit) {
        this.unit = unit;
        this.limit = limit;
    }

    static List<AttributeInfo> attributes(Unit vertex, Survey survey, Map<String, Integer> requested, Wiring wiring) {
        List<Symbol> inputs = declared(vertex, Storage.IN);
        int needed = 0;
        for (Symbol input : inputs) {
            needed += count(input.type());
        }
        if (needed > ShaderLimits.ATTRIBUTES) {
            // Only what is used counts against the limit.
            inputs.removeIf(input -> !vertex.uses(input));
        }
        Locations locations = new Locations(vertex, ShaderLimits.ATTRIBUTES);
        locations.assign(inputs, requested);
        List<AttributeInfo> attributes = new ArrayList<>();
        for (Symbol input : inputs) {
            GlslType element = input.type().innermost();
            int location = requireNonNull(locations.assigned.get(input));
            int[] slots = new int[input.type().components()];
            boolean used = false;
            for (int i = 0; i < slots.length; i++) {
                used |= survey.reads(input.key(), i);
                slots[i] = survey.reads(input.key(), i)
                        ? 4 * (location + i / element.rows()) + i % element.rows()
                        : Wiring.NO_SLOT;
            }
            wiring.inputSlots.put(input.key(), slots);
            attributes.add(new Reflection.Attribute(
                    input.name(), element.valueType(), slots.length / element.components(), location, used));
        }
        return List.copyOf(attributes);
    }

    static List<OutputInfo> outputs(Unit fragment, Map<String, Integer> requested) {
        List<OutputInfo> outputs = new ArrayList<>();
        List<Symbol> declared = declared(fragment, Storage.OUT);
        Locations locations = new Locations(fragment, ShaderLimits.DRAW_BUFFERS);
        locations.assign(declared, requested);
        for (Symbol output : fragment.globals(Storage.OUT)) {
            boolean legacy =
                    output.name().equals("gl_FragColor") || output.name().equals("gl_FragData");
            if (legacy ? fragment.writes(output.key()) : !output.isBuiltin()) {
                GlslType element = output.type().innermost();
                int location = locations.assigned.getOrDefault(output, 0);
                outputs.add(new Reflection.Output(
                        output.name(), element.valueType(), count(output.type()), location, index(output)));
            }
        }
        return List.copyOf(outputs);
    }

    /** Requires that the locations which a stage gives its own inputs or outputs do not overlap. */
    static void checkVaryings(Unit unit, Storage storage) {
        Locations perVertex = new Locations(unit, ShaderLimits.VARYING_COMPONENTS / 4);
        Locations perPatch = new Locations(unit, ShaderLimits.VARYING_COMPONENTS / 4);
        for (Symbol symbol : declared(unit, storage)) {
            if (symbol.qualifiers().hasLayout("location")) {
                (symbol.qualifiers().has("patch") ? perPatch : perVertex)
                        .claim(symbol, symbol.qualifiers().layout("location"));
            }
        }
    }

    private static List<Symbol> declared(Unit unit, Storage storage) {
        List<Symbol> symbols = new ArrayList<>();
        for (Symbol symbol : unit.globals(storage)) {
            if (!symbol.isBuiltin()) {
                symbols.add(symbol);
            }
        }
        return symbols;
    }

    private void assign(List<Symbol> symbols, Map<String, Integer> requested) {
        for (Symbol symbol : symbols) {
            int location = symbol.qualifiers().hasLayout("location")
                    ? symbol.qualifiers().layout("location")
                    : requested.getOrDefault(symbol.name(), -1);
            if (location >= 0) {
                claim(symbol, location);
            }
        }
        for (Symbol symbol : symbols) {
            if (!assigned.containsKey(symbol)) {
                claim(symbol, firstFree(count(symbol.type())));
            }
        }
    }

    private int firstFree(int count) {
        int start = 0;
        for (int location = 0; location < Math.min(limit, start + count); location++) {
            start = owners.containsKey(location) ? location + 1 : start;
        }
        return start;
    }

    private void claim(Symbol symbol, int first) {
        int count = count(symbol.vertexType(unit.stage()));
        int available = index(symbol) == 1 ? 1 : limit;
        if (first > available - count) {
            throw symbol.at()
                    .error(symbol + " does not fit: it needs " + count + " of the locations from " + first
                            + ", and the last is " + (available - 1));
        }
        assigned.put(symbol, first);
        boolean mayAlias =
                unit.stage() == Stage.VERTEX && symbol.storage() == Storage.IN && !unit.language.atLeast(0, 300);
        for (int location = first; location < first + count; location++) {
            Symbol other = owners.get(location + index(symbol) * limit);
            if (other != null && (!mayAlias || (unit.uses(symbol) && unit.uses(other)))) {
                throw symbol.at()
                        .error(symbol + " shares the location " + location + " with " + other + " at "
                                + other.at().place());
            }
            if (other == null || unit.uses(symbol)) {
                owners.put(location + index(symbol) * limit, symbol);
            }
        }
    }

    private static int index(Symbol output) {
        return Math.max(0, output.qualifiers().layout("index"));
    }

    /** Each vector, and each column of a matrix, takes one location. */
    private static int count(GlslType type) {
        if (!type.isStruct()) {
            return type.isArray() ? type.parts() * count(type.element()) : type.columns();
        }
        int count = 0;
        for (GlslType.Field field : type.fields()) {
            count += count(field.type());
        }
        return count;
    }
}
