package org.tilery.bench.internal.peer;

import java.util.List;
import java.util.Locale;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL43C;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;

/** Opens an OpenGL context on llvmpipe, with no window. */
public final class Mesa {
    public static final String ADVICE =
            "the peer needs Linux with Mesa's llvmpipe: on Debian or Ubuntu install libegl1,"
                    + " libegl-mesa0 and libgl1-mesa-dri; on Fedora, mesa-libEGL and mesa-dri-drivers";

    private static final int EGL_PLATFORM_SURFACELESS_MESA = 0x31DD;

    private Mesa() {}

    /**
     * The variables that give llvmpipe its best, which a process must start with. It frees its bins after every frame,
     * and is up to three times faster when the allocator keeps that memory mapped.
     */
    public static List<String> environment(int threads) {
        return List.of(
                "LIBGL_ALWAYS_SOFTWARE=1",
                "GALLIUM_DRIVER=llvmpipe",
                "LP_NUM_THREADS=" + threads,
                "MALLOC_TRIM_THRESHOLD_=" + Integer.MAX_VALUE,
                "MALLOC_TOP_PAD_=" + (256 << 20),
                "MALLOC_MMAP_THRESHOLD_=" + (32 << 20),
                // Only the main arena obeys all of those, and the JVM calls Mesa from another thread.
                "MALLOC_ARENA_MAX=1");
    }

    /** Prints the renderer's name, or fails. A JVM of its own runs this before any measurement begins. */
    public static void main(String[] args) {
        System.out.println(open());
    }

    /** Makes a context current on this thread, and returns the renderer's name and version. */
    static String open() {
        // LWJGL's checks refuse the null configuration that a surfaceless context has.
        Configuration.DISABLE_CHECKS.set(true);
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        long display = EGL15.neglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, MemoryUtil.NULL, MemoryUtil.NULL);
        int[] version = {EGL15.EGL_CONTEXT_MAJOR_VERSION, 3, EGL15.EGL_CONTEXT_MINOR_VERSION, 3, EGL15.EGL_NONE};
        if (!EGL15.eglInitialize(display, new int[1], new int[1]) || !EGL15.eglBindAPI(EGL15.EGL_OPENGL_API)) {
            throw new IllegalStateException("EGL has no surfaceless display: " + ADVICE);
        }
        long context = EGL15.eglCreateContext(display, MemoryUtil.NULL, EGL15.EGL_NO_CONTEXT, version);
        if (context == EGL15.EGL_NO_CONTEXT
                || !EGL15.eglMakeCurrent(display, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_SURFACE, context)) {
            throw new IllegalStateException("there is no OpenGL 3.3 context: " + ADVICE);
        }
        if (GL.getFunctionProvider() == null) {
            GL.create(EGL.getFunctionProvider());
        }
        GL.createCapabilities();
        String renderer = GL43C.glGetString(GL43C.GL_RENDERER) + ", " + GL43C.glGetString(GL43C.GL_VERSION);
        if (!renderer.contains("llvmpipe")) {
            throw new IllegalStateException("the renderer is " + renderer + ": " + ADVICE);
        }
        GL43C.glEnable(GL43C.GL_PROGRAM_POINT_SIZE);
        GL43C.glEnable(GL43C.GL_TEXTURE_CUBE_MAP_SEAMLESS);
        GL43C.glEnable(GL43C.GL_FRAMEBUFFER_SRGB);
        GL43C.glDisable(GL43C.GL_DITHER);
        return renderer;
    }

    /** The OpenGL constant for a workload's word. */
    static int constant(String word) {
        String name =
                switch (word) {
                    case "f32" -> "float";
                    case "u8" -> "unsigned_byte";
                    case "i16" -> "short";
                    case "u16" -> "unsigned_short";
                    case "u32" -> "unsigned_int";
                    case "depth32f" -> "depth_component32f";
                    case "add", "subtract", "reverse_subtract" -> "func_" + word;
                    default -> word;
                };
        try {
            return GL43C.class.getField("GL_" + name.toUpperCase(Locale.ROOT)).getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("OpenGL has no constant for '" + word + "'", e);
        }
    }
}
