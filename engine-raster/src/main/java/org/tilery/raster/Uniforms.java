package org.tilery.raster;

import org.tilery.raster.internal.record.ProgramInputs;
import org.tilery.shader.Program;

/**
 * Values for one program that outlast a pass, such as a material's. Each setter checks its name and type at once. Hand
 * the set to a pass with {@link RenderPass#use}; each draw then captures the values that it holds at that moment.
 *
 * <p>Several threads may draw with one set, as long as none changes it meanwhile.
 */
public final class Uniforms extends ShaderInputs<Uniforms> {
    final ProgramInputs inputs;

    private Uniforms(ProgramInputs inputs) {
        super(inputs);
        this.inputs = inputs;
    }

    /** Makes a set that holds the shaders' initializers, with no textures or buffers. */
    public static Uniforms of(Program program) {
        return new Uniforms(new ProgramInputs(Pipeline.linked(program)));
    }

    /** Returns the program. */
    public Program program() {
        return inputs.program();
    }

    /** Returns whether the program declares a uniform, sampler, image or block of that name. */
    public boolean declares(String name) {
        return inputs.declares(name);
    }
}
