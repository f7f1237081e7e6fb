package org.tilery.shader.internal.glsl.tree;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/**
 * One overload of a function.
 *
 * @param name the function's name
 * @param result its return type
 * @param parameters the types of its parameters
 * @param directions for each parameter: in, out or inout
 */
public record Signature(String name, GlslType result, List<GlslType> parameters, List<Storage> directions) {
    /** An overload whose parameters are all inputs. */
    public static Signature of(String name, GlslType result, List<GlslType> parameters) {
        return new Signature(name, result, parameters, Collections.nCopies(parameters.size(), Storage.IN));
    }

    /** A call as messages show it, such as {@code mix(vec3, vec3, float)}. */
    public static String describe(String name, List<GlslType> types) {
        StringJoiner text = new StringJoiner(", ", name + "(", ")");
        for (GlslType type : types) {
            text.add(type.toString());
        }
        return text.toString();
    }

    public boolean takes(List<GlslType> types) {
        boolean same = types.size() == parameters.size();
        for (int i = 0; same && i < types.size(); i++) {
            same = types.get(i).sameAs(parameters.get(i));
        }
        return same;
    }

    /** The name and the parameter types, which identify the function across the shaders of a stage. */
    @Override
    public String toString() {
        return describe(name, parameters);
    }
}
