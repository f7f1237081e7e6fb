package org.tilery.shader.internal.glsl.preprocess;

import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.tilery.shader.Stage;

/** The dialect that one shader is written in: its stage, version and enabled extensions. */
public final class Language {
    private static final Set<Integer> DESKTOP_VERSIONS =
            Set.of(110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460);
    private static final Set<Integer> ES_VERSIONS = Set.of(100, 300, 310, 320);
    private static final Set<String> ES_ONLY = Set.of(
            "GL_OES_standard_derivatives",
            "GL_OES_texture_3D",
            "GL_EXT_shader_texture_lod",
            "GL_EXT_frag_depth",
            "GL_EXT_draw_buffers",
            "GL_EXT_blend_func_extended");

    private final Stage stage;
    private final int version;
    private final boolean es;

    /** WebGL 1 shaders have no {@code #version}, so such a shader may use GLSL 1.10 and ES 1.00 together. */
    private final boolean unversioned;

    private final Set<String> enabled = new HashSet<>();

    private Language(Stage stage, int version, boolean es, boolean unversioned) {
        this.stage = stage;
        this.version = version;
        this.es = es;
        this.unversioned = unversioned;
    }

    static Language unversioned(Stage stage) {
        return new Language(stage, 110, false, true);
    }

    /** The language that {@code #version number profile} asks for; the profile may be empty. */
    static Language of(Stage stage, Token number, String profile) {
        String digits = number.text();
        int version =
                digits.length() == 3 && number.kind() == Token.Kind.NUMBER ? (int) Syntax.integerValue(number) : 0;
        boolean es = ES_VERSIONS.contains(version);
        if (!es && !DESKTOP_VERSIONS.contains(version)) {
            throw number.error(number + " is not a GLSL version: use 110 to 150, 330 to 460, 100 or 300 es");
        }
        boolean named = profile.equals("core") || profile.equals("compatibility");
        if (es && version > 100 && !profile.equals("es")) {
            throw number.error("version " + version + " must be followed by 'es'");
        }
        if (!profile.isEmpty() && !(es ? version > 100 : named && version >= 150)) {
            throw number.error("version " + version + " has no profile '" + profile + "'");
        }
        return new Language(stage, version, es, false);
    }

    public Stage stage() {
        return stage;
    }

    public int version() {
        return version;
    }

    public boolean es() {
        return es;
    }

    /** Whether the shader has no {@code #version}. */
    public boolean unversioned() {
        return unversioned;
    }

    /** Whether the version is at least the given one of its dialect, where 0 stands for none. */
    public boolean atLeast(int desktopVersion, int esVersion) {
        int first = es ? esVersion : desktopVersion;
        return first != 0 && version >= first;
    }

    /** Whether {@code attribute}, {@code varying}, {@code texture2D} and {@code gl_FragColor} exist. */
    public boolean hasLegacyForms() {
        return !es || version == 100;
    }

    public boolean has(Feature feature) {
        if (atLeast(feature.since(false), feature.since(true)) || (unversioned && feature.since(true) == 100)) {
            return true;
        }
        for (String extension : feature.extensions()) {
            if (enabled.contains(extension)) {
                return true;
            }
        }
        return false;
    }

    /** Fails, and says which version would do, unless the shader has a feature. */
    public void require(Feature feature, Token at, String what) {
        if (!has(feature)) {
            throw at.error(lacks(feature, what));
        }
    }

    /** Says that something needs a feature, and how to get it. */
    public String lacks(Feature feature, String what) {
        StringJoiner ways = new StringJoiner(" or ", ": it needs ", "").setEmptyValue("");
        if (feature.since(es) != 0) {
            ways.add("#version " + feature.since(es) + (es ? " es" : ""));
        }
        for (String extension : feature.extensions()) {
            if (offers(extension)) {
                ways.add("#extension " + extension);
            }
        }
        return what + " is not in " + this + ways;
    }

    /** The extensions that this shader may enable. */
    Set<String> offeredExtensions() {
        Set<String> names = new HashSet<>();
        for (Feature feature : Feature.values()) {
            for (String extension : feature.extensions()) {
                if (offers(extension)) {
                    names.add(extension);
                }
            }
        }
        return names;
    }

    void setExtension(String name, boolean on) {
        if (on) {
            enabled.add(name);
        } else {
            enabled.remove(name);
        }
    }

    private boolean offers(String extension) {
        if (ES_ONLY.contains(extension)) {
            return es || unversioned;
        }
        return !es || extension.equals("GL_GOOGLE_include_directive");
    }

    @Override
    public String toString() {
        return (es ? "GLSL ES " : "GLSL ") + version / 100 + "." + version / 10 % 10 + "0";
    }
}
