package org.tilery.shader.internal.glsl.linker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.FeedbackInfo;
import org.tilery.shader.ShaderException;
import org.tilery.shader.internal.glsl.lower.Wiring;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.Reflection;

/** Finds the outputs that transform feedback is asked to capture. */
final class Feedback {
    private Feedback() {}

    static List<FeedbackInfo> capture(Unit last, List<String> names, Wiring wiring) {
        List<FeedbackInfo> captured = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            Symbol output = output(last, name);
            Leaf leaf = output == null ? null : descend(new Leaf(rootName(output), output.type(), 0, false), name);
            if (output == null || leaf == null) {
                throw error(last, name, "the " + last.stage() + " shader has no such output");
            }
            if (leaf.type().innermost().isStruct() || leaf.type().depth() > 1) {
                throw error(last, name, "it is " + leaf.type() + ": name its parts one by one");
            }
            for (int i = leaf.first(); i < leaf.first() + leaf.type().components(); i++) {
                if (!taken.add(output.key() + " " + i)) {
                    throw error(last, name, "it is named twice");
                }
                wiring.captured.add(new Wiring.Source(
                        output.key(), i, leaf.type().innermost().isInteger()));
            }
            captured.add(new Reflection.Feedback(name, leaf.valueType(), leaf.length()));
        }
        return List.copyOf(captured);
    }

    private static @Nullable Symbol output(Unit unit, String name) {
        for (Symbol output : unit.globals(Storage.OUT)) {
            boolean bare = output.isBlock() && output.name().isEmpty();
            for (int i = 0; bare && i < output.type().parts(); i++) {
                if (isWithin(name, output.type().fields().get(i).name().text())) {
                    return output;
                }
            }
            if (!bare && isWithin(name, rootName(output))) {
                return output;
            }
        }
        return null;
    }

    /** OpenGL names a member after its block, unless the block has no instance name. */
    private static String rootName(Symbol output) {
        return output.isBlock() && !output.name().isEmpty()
                ? output.type().innermost().toString()
                : output.name();
    }

    private static @Nullable Leaf descend(Leaf whole, String name) {
        if (whole.name().equals(name)) {
            return whole;
        }
        for (int i = 0; !whole.type().isNumeric() && i < whole.type().parts(); i++) {
            Leaf part = whole.part(i);
            if (isWithin(name, part.name())) {
                return descend(part, name);
            }
        }
        return null;
    }

    private static boolean isWithin(String name, String whole) {
        return name.equals(whole) || name.startsWith(whole + ".") || name.startsWith(whole + "[");
    }

    private static ShaderException error(Unit unit, String name, String reason) {
        return unit.main().at().error("transform feedback cannot capture '" + name + "': " + reason);
    }
}
