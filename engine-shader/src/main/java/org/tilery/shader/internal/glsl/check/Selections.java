package org.tilery.shader.internal.glsl.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Effects;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.link.ShaderLimits;

/** Indexing, members, swizzles and {@code length()}. */
public final class Selections {
    private static final List<String> COMPONENT_NAMES = List.of("xyzw", "rgba", "stpq");

    private final Language language;

    public Selections(Language language) {
        this.language = language;
    }

    public Expr index(Token at, Expr base, Expr index) {
        GlslType type = base.type();
        if (!type.isArray() && !type.isVector() && !type.isMatrix()) {
            throw at.error("only arrays, matrices and vectors can be indexed, and this is " + type);
        }
        if (!index.type().isScalar() || !index.type().isInteger()) {
            throw index.at().error("an index must be an integer, but this is " + index.type());
        }
        if (!(index instanceof Expr.Constant)) {
            checkDynamicIndex(base, index.at());
            return new Expr.Index(at, type.partType(0), base, index);
        }
        int part = Conversions.constantInteger(index, "an index");
        if (part < 0 || part >= mostParts(base)) {
            throw index.at().error("the index " + part + " is out of range for " + type);
        }
        if (type.isUnsized() && !type.isRuntimeSized()) {
            type.noteIndex(part);
        }
        return base instanceof Expr.Constant whole
                ? part(at, whole, part)
                : new Expr.Index(at, type.partType(0), base, index);
    }

    public Expr member(Expr base, Token name) {
        GlslType type = base.type();
        if (type.isVector() || (type.isScalar() && language.has(Feature.PACK_420))) {
            return swizzle(base, name);
        }
        if (!type.isStruct()) {
            throw name.error(type + " has no members or components, so it has no " + name);
        }
        int field = type.fieldNumber(name.text());
        if (field < 0) {
            List<String> names = new ArrayList<>();
            for (GlslType.Field other : type.fields()) {
                names.add(other.name().text());
            }
            throw name.error("'" + type + "' has no member " + name + Spelling.suggest(name.text(), names));
        }
        return base instanceof Expr.Constant whole
                ? part(name, whole, field)
                : new Expr.Member(name, type.partType(field), base, field);
    }

    public Expr length(Token at, Expr base) {
        GlslType type = base.type();
        if (!type.isArray() && !type.isVector() && !type.isMatrix()) {
            throw at.error(type + " has no length()");
        }
        language.require(type.isArray() ? Feature.ARRAY_VALUES : Feature.VECTOR_LENGTH, at, "length() of " + type);
        Symbol symbol = base.root();
        boolean vertices = base instanceof Expr.Name && symbol != null && symbol.isPerVertex(language.stage());
        if (type.isRuntimeSized() || (type.isUnsized() && !vertices && language.has(Feature.STORAGE_BLOCKS))) {
            return new Expr.Length(at, GlslType.INT, base);
        }
        if (type.isUnsized()) {
            throw at.error("this array has no length() yet: it was declared without a size");
        }
        Expr length = new Expr.Constant(at, GlslType.INT, new int[] {type.parts()});
        return Effects.isSimple(base) ? length : new Expr.Sequence(at, GlslType.INT, List.of(base, length));
    }

    private static int mostParts(Expr base) {
        GlslType type = base.type();
        if (!type.isUnsized()) {
            return type.parts();
        }
        if (type.isRuntimeSized()) {
            return Integer.MAX_VALUE;
        }
        return base.at().is("gl_ClipDistance")
                ? ShaderLimits.CLIP_DISTANCES
                : ShaderLimits.TYPE_COMPONENTS / type.element().components();
    }

    private void checkDynamicIndex(Expr base, Token at) {
        GlslType type = base.type();
        Symbol symbol = base.root();
        if (symbol == null || !type.isArray()) {
            return;
        }
        boolean vertices = base instanceof Expr.Name && symbol.isPerVertex(language.stage());
        if (type.isUnsized() && !type.isRuntimeSized() && !(vertices && language.stage() == Stage.TESS_CONTROL)) {
            throw at.error("an array that has no size yet can be indexed only by constants");
        }
        boolean blocks = symbol.isBlock() && symbol.storage() == Storage.UNIFORM && base instanceof Expr.Name;
        boolean samplers = type.innermost().kind() == GlslType.Kind.SAMPLER && language.has(Feature.MODERN);
        if (blocks || samplers) {
            String what = "a variable index into an array of " + (blocks ? "uniform blocks" : "samplers");
            language.require(Feature.GPU_SHADER5, at, what);
        }
        if (language.atLeast(0, 300)
                && language.stage() == Stage.FRAGMENT
                && symbol.isGlobal()
                && symbol.storage() == Storage.OUT) {
            throw at.error("an array of fragment outputs can be indexed only by constants in " + language);
        }
    }

    private static Expr swizzle(Expr base, Token name) {
        String letters = name.text();
        String set = "";
        for (String names : COMPONENT_NAMES) {
            set = names.indexOf(letters.charAt(0)) >= 0 ? names : set;
        }
        List<Integer> components = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            int component = set.indexOf(letters.charAt(i));
            if (component < 0 || i == 4) {
                throw name.error(name + " is not a swizzle: use up to four letters from one of xyzw, rgba and stpq");
            }
            if (component >= base.type().rows()) {
                throw name.error(base.type() + " has no component '" + letters.charAt(i) + "'");
            }
            components.add(component);
        }
        GlslType type = GlslType.vector(base.type().scalar(), components.size());
        if (!(base instanceof Expr.Constant whole)) {
            return new Expr.Swizzle(name, type, base, components);
        }
        int[] bits = new int[components.size()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = whole.bits()[components.get(i)];
        }
        return new Expr.Constant(name, type, bits);
    }

    private static Expr part(Token at, Expr.Constant whole, int part) {
        GlslType type = whole.type().partType(part);
        int start = whole.type().partOffset(part);
        return new Expr.Constant(at, type, Arrays.copyOfRange(whole.bits(), start, start + type.components()));
    }
}
