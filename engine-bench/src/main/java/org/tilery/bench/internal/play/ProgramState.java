package org.tilery.bench.internal.play;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Target;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Uniforms;
import org.tilery.shader.Program;
import org.tilery.shader.ScalarType;
import org.tilery.shader.UniformInfo;

/** A program with the values that stay set on it, as OpenGL keeps them. It prepares the calls that change them. */
final class ProgramState {
    final Uniforms values;

    private final Program program;
    private final Map<String, UniformInfo> declared = new HashMap<>();
    private final Map<String, Image> bound = new HashMap<>();
    private final Map<State, Pipeline> pipelines = new IdentityHashMap<>();
    private @Nullable Target target;

    ProgramState(Program program) {
        this.program = program;
        values = Uniforms.of(program);
        for (UniformInfo uniform : program.uniforms()) {
            declared.put(uniform.name(), uniform);
        }
    }

    /** The pipeline for a state, when drawing into a target or (with none) the screen. */
    Pipeline pipeline(State state, @Nullable Target into) {
        if (into != target) {
            target = into;
            pipelines.clear();
        }
        boolean hasDepth = into == null || into.depth() != null;
        return pipelines.computeIfAbsent(state, it -> Pipelines.of(program, it, hasDepth, into == null));
    }

    /** Adds a call for each of the uniforms that the program uses. */
    void addSetters(Map<String, float[]> uniforms, List<Runnable> calls) {
        for (Map.Entry<String, float[]> uniform : uniforms.entrySet()) {
            // Equal names become one object, which makes the engine's look-up a comparison of references.
            String name = uniform.getKey().intern();
            int index = name.endsWith("]") ? name.lastIndexOf('[') : -1;
            UniformInfo info = declared.get(index < 0 ? name : name.substring(0, index));
            if (info != null && info.used() && values.declares(name)) {
                calls.add(setter(name, info, uniform.getValue()));
            }
        }
    }

    /** Adds a call for each texture that differs from the one that the previous draw with this program left. */
    void addBindings(Map<String, Image> textures, Resources resources, List<Runnable> calls) {
        for (Map.Entry<String, Image> binding : textures.entrySet()) {
            String name = binding.getKey().intern();
            if (values.declares(name) && bound.put(name, binding.getValue()) != binding.getValue()) {
                Texture texture = resources.texture(binding.getValue());
                Sampler sampler = resources.sampler(binding.getValue());
                calls.add(() -> values.texture(name, texture, sampler));
            }
        }
    }

    private Runnable setter(String name, UniformInfo info, float[] given) {
        // OpenGL ignores what lies beyond the end of an array.
        int room = info.type().components() * Math.max(1, info.length());
        float[] floats = given.length > room && info.length() > 1 ? Arrays.copyOf(given, room) : given;
        if (info.type().scalar() == ScalarType.FLOAT) {
            return () -> values.uniform(name, floats);
        }
        int[] ints = new int[floats.length];
        for (int i = 0; i < ints.length; i++) {
            ints[i] = (int) (long) floats[i];
        }
        return () -> values.uniform(name, ints);
    }
}
