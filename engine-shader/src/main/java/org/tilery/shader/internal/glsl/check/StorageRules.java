package org.tilery.shader.internal.glsl.check;

import java.util.List;
import org.tilery.shader.ScalarType;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.builtin.ImageFormats;
import org.tilery.shader.internal.glsl.builtin.TextureFunction;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;

/** Which qualifiers and types go with each kind of global variable. */
final class StorageRules {
    static final List<String> INTERPOLATION = List.of("flat", "smooth", "noperspective", "centroid");
    static final List<String> MEMORY = List.of("coherent", "volatile", "restrict", "readonly", "writeonly");

    private final Language language;
    private final Stage stage;
    private final Token name;
    private final GlslType type;
    private final Qualifiers qualifiers;
    private final Storage storage;

    private StorageRules(Language language, Token name, GlslType type, Qualifiers qualifiers) {
        this.language = language;
        this.stage = language.stage();
        this.name = name;
        this.type = type;
        this.qualifiers = qualifiers;
        this.storage = qualifiers.storage();
    }

    /** Checks a global variable, or a member of a block that has been given the block's qualifiers. */
    static void check(Language language, Token name, GlslType type, Qualifiers qualifiers) {
        StorageRules rules = new StorageRules(language, name, type, qualifiers);
        rules.checkWords();
        if (type.containsOpaque() && qualifiers.storage() != Storage.UNIFORM) {
            throw name.error(name + " is of the opaque type " + type + ", so it must be a uniform or a parameter");
        }
        switch (qualifiers.storage()) {
            case IN, OUT -> rules.checkInterface();
            case UNIFORM -> rules.checkImage();
            case INOUT -> throw qualifiers.word("inout", name).error("'inout' is only for parameters");
            default -> {}
        }
    }

    /** Requires that a variable can be invariant. */
    static void checkInvariant(Language language, Token at, Storage storage) {
        boolean fragment = language.stage() == Stage.FRAGMENT;
        boolean allowed = storage == Storage.OUT
                ? !fragment || language.atLeast(130, 100)
                : storage == Storage.IN && language.stage() != Stage.VERTEX && !language.atLeast(0, 300);
        if (!allowed) {
            throw at.error("'invariant' is only for the outputs of a stage");
        }
    }

    private void checkWords() {
        boolean varying =
                storage == Storage.IN ? stage != Stage.VERTEX : storage == Storage.OUT && stage != Stage.FRAGMENT;
        for (Token word : qualifiers.words()) {
            if (INTERPOLATION.contains(word.text())) {
                require(varying, word, "the variables that pass from one stage to the next");
                require(word.is("centroid") || !qualifiers.has("varying"), word, "'in' and 'out', not for 'varying'");
            } else if (MEMORY.contains(word.text())) {
                boolean image = type.innermost().kind() == GlslType.Kind.IMAGE;
                require(image || storage == Storage.BUFFER, word, "images and storage blocks");
            } else if (word.is("patch")) {
                boolean between = stage == (storage == Storage.OUT ? Stage.TESS_CONTROL : Stage.TESS_EVALUATION);
                require(varying && between, word, "what passes from tessellation control to tessellation evaluation");
            } else if (word.is("invariant")) {
                checkInvariant(language, word, storage);
            } else if (word.is("shared")) {
                require(stage == Stage.COMPUTE, word, "compute shaders");
            } else if (word.is("attribute")) {
                require(stage == Stage.VERTEX, word, "vertex shaders");
            } else if (word.is("varying")) {
                require(stage == Stage.VERTEX || stage == Stage.FRAGMENT, word, "vertex and fragment shaders");
            }
        }
    }

    private static void require(boolean allowed, Token word, String use) {
        if (!allowed) {
            throw word.error(word + " is only for " + use);
        }
    }

    private void checkInterface() {
        boolean legacy = qualifiers.has("attribute") || qualifiers.has("varying");
        if (!legacy && !language.has(Feature.ATTRIBUTE_LOCATIONS) && !language.has(Feature.FRAG_COORD_LAYOUT)) {
            language.require(Feature.MODERN, qualifiers.word(storage.toString(), name), "a global '" + storage + "'");
        }
        if (stage == Stage.COMPUTE) {
            throw name.error("a compute shader cannot declare inputs or outputs");
        }
        boolean integer = type.contains(ScalarType.INT) || type.contains(ScalarType.UINT);
        boolean fits = !type.contains(ScalarType.BOOL) && (!integer || language.has(Feature.MODERN));
        GlslType element = type.innermost();
        boolean nested = type.isArray() && type.element().isArray();
        if (stage == Stage.VERTEX && storage == Storage.IN) {
            requireType(fits && !element.isStruct() && (!type.isArray() || language.atLeast(150, 0)), "a vertex input");
        } else if (stage == Stage.FRAGMENT && storage == Storage.OUT) {
            requireType(
                    fits && !element.isStruct() && !element.isMatrix() && !(nested && language.es()),
                    "a fragment output");
        } else {
            boolean rasterized = stage == Stage.VERTEX || stage == Stage.FRAGMENT;
            boolean deep = language.es() && rasterized && type.depth() > 1;
            requireType(fits && !deep && (!element.isStruct() || language.atLeast(150, 300)), "passed between stages");
            boolean interpolated = stage == Stage.FRAGMENT || (stage == Stage.VERTEX && language.version() == 300);
            if (integer && interpolated && !qualifiers.has("flat")) {
                throw name.error(name + " holds integers, which cannot be interpolated: declare it 'flat'");
            }
        }
    }

    private void requireType(boolean fits, String role) {
        if (!fits) {
            throw name.error(name + " is " + type + ", which cannot be " + role + " in " + language);
        }
    }

    private void checkImage() {
        GlslType image = type.innermost();
        if (image.kind() != GlslType.Kind.IMAGE) {
            return;
        }
        if (TextureFunction.isMultisampled(image.shape())) {
            throw name.error("multisampled images are not supported");
        }
        String format = ImageFormats.of(qualifiers);
        if (format.isEmpty() && (language.es() || !qualifiers.has("writeonly"))) {
            throw name.error("the image " + name + " needs a format, such as layout(rgba8), unless it is writeonly");
        }
        if (!format.isEmpty() && ImageFormats.scalar(format) != image.scalar()) {
            throw name.error("the format " + format + " does not suit " + image);
        }
    }
}
