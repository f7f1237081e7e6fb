package org.tilery.bench.internal.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL43C;

/** Turns uniform values into the OpenGL calls that set them. */
final class GlUniforms {
    private GlUniforms() {}

    static List<Runnable> setters(int program, Map<String, float[]> values) {
        List<Runnable> setters = new ArrayList<>();
        values.forEach((name, value) -> {
            int location = GL43C.glGetUniformLocation(program, name);
            if (location >= 0) {
                setters.add(setter(program, location, name, value));
            }
        });
        return setters;
    }

    private static Runnable setter(int program, int at, String name, float[] value) {
        int index = GL43C.glGetUniformIndices(program, name);
        return switch (GL43C.glGetActiveUniformsi(program, index, GL43C.GL_UNIFORM_TYPE)) {
            case GL43C.GL_INT, GL43C.GL_BOOL -> () -> GL43C.glProgramUniform1i(program, at, (int) value[0]);
            case GL43C.GL_FLOAT -> () -> GL43C.glProgramUniform1fv(program, at, value);
            case GL43C.GL_FLOAT_VEC2 -> () -> GL43C.glProgramUniform2fv(program, at, value);
            case GL43C.GL_FLOAT_VEC3 -> () -> GL43C.glProgramUniform3fv(program, at, value);
            case GL43C.GL_FLOAT_VEC4 -> () -> GL43C.glProgramUniform4fv(program, at, value);
            case GL43C.GL_FLOAT_MAT3 -> () -> GL43C.glProgramUniformMatrix3fv(program, at, false, value);
            case GL43C.GL_FLOAT_MAT4 -> () -> GL43C.glProgramUniformMatrix4fv(program, at, false, value);
            default -> throw new IllegalArgumentException("the peer cannot set a uniform of the type of " + name);
        };
    }
}
