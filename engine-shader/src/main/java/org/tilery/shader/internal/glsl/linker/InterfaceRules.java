package org.tilery.shader.internal.glsl.linker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;

/** What must agree between an output and the input that it feeds. */
final class InterfaceRules {
    private InterfaceRules() {}

    static void checkPair(Unit producer, Symbol output, Unit consumer, Symbol input) {
        Language language = consumer.language;
        List<String> words = new ArrayList<>(List.of("patch"));
        if (!language.atLeast(440, 0)) {
            words.addAll(List.of("flat", "noperspective"));
        }
        if (!language.atLeast(420, 300) && !producer.allInvariant && !input.isBlock()) {
            words.add("invariant");
        }
        String difference = TypeMatch.words(output.qualifiers(), input.qualifiers(), words);
        if (!difference.isEmpty()) {
            throw TypeMatch.mismatch(output, input, difference);
        }
        if (input.isBlock()) {
            requireSameImplicitSizes(output, input);
        }
        TypeMatch.require(
                output, output.vertexType(producer.stage()), input, input.vertexType(consumer.stage()), false);
        boolean mustBeWritten = !language.atLeast(130, 100) && !language.unversioned();
        if (mustBeWritten && consumer.uses(input) && !output.isAssigned()) {
            throw input.at()
                    .error(input + " is read here, but the " + producer.stage()
                            + " shader never writes it; it is declared at "
                            + output.at().place());
        }
    }

    static void checkBuiltins(Unit producer, Unit consumer) {
        GlslType written = producer.redeclaredVertices.get(Storage.OUT);
        GlslType read = consumer.redeclaredVertices.get(Storage.IN);
        String difference = written == null || read == null ? "" : TypeMatch.unify(written, read, false);
        if (written != null && read != null && !difference.isEmpty()) {
            throw read.fields()
                    .get(0)
                    .name()
                    .error("gl_PerVertex " + difference + " at "
                            + written.fields().get(0).name().place());
        }
        Symbol vertices = consumer.globals.get("gl_in");
        if (written != null && read == null && vertices != null) {
            throw vertices.at()
                    .error("'gl_in' must be redeclared as gl_PerVertex is at "
                            + written.fields().get(0).name().place());
        }
        if (consumer.language.version() == 100) {
            requireInvariant(producer, "gl_Position", consumer.globals.get("gl_FragCoord"));
            requireInvariant(producer, "gl_PointSize", consumer.globals.get("gl_PointCoord"));
        }
    }

    /** Within a block, an array that has no size takes one from its own stage alone. */
    private static void requireSameImplicitSizes(Symbol output, Symbol input) {
        GlslType written = output.type().innermost();
        GlslType read = input.type().innermost();
        for (int i = 0; i < Math.min(written.parts(), read.parts()); i++) {
            GlslType a = written.partType(i);
            GlslType b = read.partType(i);
            if (a.isUnsized() && b.isUnsized() && a.parts() != b.parts()) {
                throw TypeMatch.mismatch(
                        output,
                        input,
                        "uses " + b.parts() + " elements of "
                                + read.fields().get(i).name() + " here, but " + a.parts());
            }
        }
    }

    private static void requireInvariant(Unit producer, String name, @Nullable Symbol input) {
        Symbol output = producer.globals.get(name);
        boolean invariant =
                producer.allInvariant || (output != null && output.qualifiers().has("invariant"));
        if (input != null && input.qualifiers().has("invariant") && !invariant) {
            throw input.at().error(input + " can be invariant only if " + name + " is");
        }
    }
}
