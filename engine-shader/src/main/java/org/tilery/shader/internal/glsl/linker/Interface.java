package org.tilery.shader.internal.glsl.linker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ShaderException;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.check.Spelling;
import org.tilery.shader.internal.glsl.lower.BuiltinInputs;
import org.tilery.shader.internal.glsl.lower.Survey;
import org.tilery.shader.internal.glsl.lower.Wiring;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.TessControlStage;
import org.tilery.shader.internal.link.Varying;

/** What passes from one stage to the next: it matches inputs to outputs, and gives a slot to each scalar that is read. */
final class Interface {
    /** A variable or a block; or one member of {@code gl_in} or {@code gl_out}, which starts at some scalar of it. */
    private record Port(Symbol symbol, String name, GlslType type, int first) {}

    private record Match(Port output, Port input) {}

    private final Unit producer;
    private final Unit consumer;
    private final List<Match> matches = new ArrayList<>();

    /** Matches the stages. This settles the sizes of arrays, so it comes before they are surveyed. */
    Interface(Unit producer, Unit consumer) {
        this.producer = producer;
        this.consumer = consumer;
        Locations.checkVaryings(consumer, Storage.IN);
        List<Port> outputs = ports(producer, Storage.OUT);
        for (Port input : ports(consumer, Storage.IN)) {
            Port output = find(outputs, input);
            if (output != null) {
                if (!input.symbol.isBuiltin()) {
                    InterfaceRules.checkPair(producer, output.symbol, consumer, input.symbol);
                }
                matches.add(new Match(output, input));
            } else if (!input.symbol.isBuiltin() && consumer.uses(input.symbol)) {
                throw input.symbol.at().error(whyUnmatched(outputs, input));
            }
        }
        InterfaceRules.checkBuiltins(producer, consumer);
    }

    /** Chooses the slots, given what the consumer was found to read. */
    void wire(Survey survey, Wiring from, Wiring to) {
        if (producer.stage() == Stage.TESS_CONTROL) {
            layOutPatch(from);
        }
        for (Symbol input : consumer.globals(Storage.IN)) {
            if (consumer.uses(input)
                    && (!input.isBuiltin() || BuiltinInputs.needs(input).isEmpty())) {
                to.inputSlots.put(input.key(), unwired(input));
            }
        }
        for (Match match : matches) {
            Symbol input = match.input.symbol;
            if (!consumer.uses(input)) {
                continue;
            }
            int[] slots = to.inputSlots.computeIfAbsent(input.key(), key -> unwired(input));
            for (int i = 0; i < Math.min(match.input.type.components(), match.output.type.components()); i++) {
                if (survey.reads(input.key(), match.input.first + i)) {
                    slots[match.input.first + i] = slot(from, match, i);
                }
            }
            if (from.sources.size() > ShaderLimits.VARYING_COMPONENTS + ShaderLimits.BUILTIN_COMPONENTS) {
                throw tooMany(input);
            }
        }
        if (consumer.stage() == Stage.TESS_EVALUATION) {
            to.inputSlots.put("gl_TessLevelOuter", new int[] {0, 1, 2, 3});
            to.inputSlots.put("gl_TessLevelInner", new int[] {4, 5});
        }
    }

    private int slot(Wiring from, Match match, int scalar) {
        Port output = match.output;
        int[] laidOut = from.outputSlots.get(output.symbol.key());
        if (laidOut != null) {
            return laidOut[output.first + scalar];
        }
        GlslType type = match.input.type;
        Symbol input = match.input.symbol;
        Qualifiers qualifiers = input.qualifiers();
        if (input.isBlock()) {
            GlslType block = type.innermost();
            qualifiers = block.fields()
                    .get(block.partAt(scalar % block.components()))
                    .qualifiers();
        }
        boolean integer = type.leafAt(scalar).isInteger();
        from.sources.add(new Wiring.Source(output.symbol.key(), output.first + scalar, integer));
        from.varyings.add(new Varying(
                integer,
                integer ? Varying.Interpolation.FLAT : qualifiers.interpolation(),
                qualifiers.has("centroid")));
        return from.sources.size() - 1;
    }

    /** The invocations of a patch read each other's outputs, so all have slots, whatever the next stage reads. */
    private void layOutPatch(Wiring wiring) {
        wiring.patchSlots = TessControlStage.LEVEL_SLOTS;
        for (Symbol output : producer.globals(Storage.OUT)) {
            int[] slots = new int[output.vertexType(Stage.TESS_CONTROL).components()];
            for (int i = 0; i < slots.length; i++) {
                if (output.isPerVertex(Stage.TESS_CONTROL)) {
                    slots[i] = wiring.vertexSlots++;
                } else {
                    slots[i] = output.isBuiltin()
                            ? i + (output.name().equals("gl_TessLevelInner") ? 4 : 0)
                            : wiring.patchSlots++;
                }
            }
            if (Math.max(wiring.vertexSlots, wiring.patchSlots)
                    > ShaderLimits.VARYING_COMPONENTS + ShaderLimits.BUILTIN_COMPONENTS) {
                throw tooMany(output);
            }
            wiring.outputSlots.put(output.key(), slots);
        }
    }

    private int[] unwired(Symbol input) {
        int[] slots = new int[input.vertexType(consumer.stage()).components()];
        Arrays.fill(slots, Wiring.NO_SLOT);
        return slots;
    }

    private ShaderException tooMany(Symbol symbol) {
        return symbol.at()
                .error("with " + symbol + ", over " + ShaderLimits.VARYING_COMPONENTS + " components pass from the "
                        + producer.stage() + " shader to the next");
    }

    private static List<Port> ports(Unit unit, Storage storage) {
        List<Port> ports = new ArrayList<>();
        for (Symbol symbol : unit.globals(storage)) {
            GlslType type = symbol.vertexType(unit.stage());
            if (symbol.isBuiltin() && type.isStruct()) {
                for (int i = 0; i < type.parts(); i++) {
                    ports.add(
                            new Port(symbol, type.fields().get(i).name().text(), type.partType(i), type.partOffset(i)));
                }
            } else if (!symbol.name().equals("gl_Layer") && !symbol.name().equals("gl_ViewportIndex")) {
                ports.add(new Port(symbol, symbol.isBlock() ? type.innermost().toString() : symbol.name(), type, 0));
            }
        }
        return ports;
    }

    /** By location where both have one, and otherwise by name. */
    private static @Nullable Port find(List<Port> outputs, Port input) {
        Qualifiers wanted = input.symbol.qualifiers();
        Port named = null;
        for (Port output : outputs) {
            Qualifiers offered = output.symbol.qualifiers();
            if (output.symbol.isBlock() != input.symbol.isBlock()) {
                continue;
            }
            if (!wanted.hasLayout("location") || !offered.hasLayout("location")) {
                named = output.name.equals(input.name) ? output : named;
            } else if (offered.layout("location") == wanted.layout("location")
                    && offered.has("patch") == wanted.has("patch")) {
                return output;
            }
        }
        return named;
    }

    private String whyUnmatched(List<Port> outputs, Port input) {
        List<String> names = new ArrayList<>();
        for (Port output : outputs) {
            names.add(output.name);
        }
        int location = input.symbol.qualifiers().layout("location");
        return "the " + consumer.stage() + " shader reads " + input.symbol + ", but the " + producer.stage()
                + " shader at " + producer.main().at().place() + " has no output "
                + (location < 0 ? "of that name" + Spelling.suggest(input.name, names) : "at the location " + location);
    }
}
