package org.tilery.shader.internal.glsl.check;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;

/** Declares interface blocks, and follows the declarations that are qualifiers alone. */
public final class Blocks {
    private final Context context;
    private final Language language;

    /** What {@code layout(...) uniform;} and {@code layout(...) buffer;} have said. */
    private final Map<Storage, Qualifiers> defaults = new EnumMap<>(Storage.class);

    public Blocks(Context context) {
        this.context = context;
        this.language = context.language;
    }

    /** Follows a declaration such as {@code layout(std140) uniform;} or {@code layout(triangles) in;}. */
    public void declareDefaults(Token at, Qualifiers qualifiers) {
        Storage storage = qualifiers.storage();
        boolean bare = qualifiers.words().size() == 1 && qualifiers.has(storage.toString());
        if (!bare || qualifiers.layouts().isEmpty() || !context.scopes.isGlobal()) {
            throw at.error("expected a type after the qualifiers");
        }
        if (storage == Storage.UNIFORM || storage == Storage.BUFFER) {
            LayoutRules.checkBlock(language, qualifiers, true);
            defaults.put(storage, withDefaults(qualifiers));
        } else if (storage == Storage.IN || storage == Storage.OUT) {
            StageLayouts.declare(context.unit, at, qualifiers);
        } else {
            throw at.error("a layout on its own is for 'in', 'out', 'uniform' or 'buffer'");
        }
    }

    /** Checks what comes before a block's members, and returns its qualifiers with the default layouts. */
    public Qualifiers begin(Token name, Qualifiers qualifiers) {
        Storage storage = qualifiers.storage();
        if (!context.scopes.isGlobal()
                || !qualifiers.has(storage.toString())
                || storage == Storage.SHARED
                || storage == Storage.INOUT) {
            throw name.error("a block must be global, and be 'in', 'out', 'uniform' or 'buffer'");
        }
        Feature feature = storage == Storage.UNIFORM ? Feature.UNIFORM_BLOCKS : Feature.GEOMETRY;
        language.require(
                storage == Storage.BUFFER ? Feature.STORAGE_BLOCKS : feature, name, "a '" + storage + "' block");
        if (language.stage() == (storage == Storage.IN ? Stage.VERTEX : Stage.FRAGMENT) && isVarying(storage)) {
            throw name.error("a " + language.stage() + " shader cannot have an '" + storage + "' block");
        }
        for (Token word : qualifiers.words()) {
            boolean memory = StorageRules.MEMORY.contains(word.text());
            if (!word.is(storage.toString()) && !word.is("patch") && !memory) {
                throw word.error(word + " belongs on the members of a block, not on the block");
            }
        }
        if (!qualifiers.precision().isEmpty()) {
            throw name.error("a block cannot have a precision");
        }
        LayoutRules.checkBlock(language, qualifiers, false);
        return withDefaults(qualifiers);
    }

    /** Checks a member, whose qualifiers gain the block's. */
    public GlslType.Field member(Qualifiers block, Token name, GlslType type, Qualifiers own) {
        for (String word : List.of("const", "attribute", "varying")) {
            if (own.has(word)) {
                throw own.word(word, name).error("a member of a block cannot be '" + word + "'");
            }
        }
        if (own.storage() != Storage.PLAIN && own.storage() != block.storage()) {
            throw name.error("a member of a '" + block.storage() + "' block cannot be '" + own.storage() + "'");
        }
        if (type.containsOpaque() || type == GlslType.VOID) {
            throw name.error("a member of a block cannot be of the type " + type);
        }
        context.countGlobal(name, type, block.storage());
        LayoutRules.checkMember(language, own, block.storage());
        own.setStorage(block.storage());
        for (Token word : block.words()) {
            own.add(word);
        }
        StorageRules.check(language, name, type, own);
        Precisions.resolve(context, name, own, type);
        boolean mayBeUnsized = type.isArray() && (!language.es() || block.storage() == Storage.BUFFER);
        TypeLimits.requireSized(name, mayBeUnsized ? type.element() : type);
        return new GlslType.Field(name, type, own);
    }

    /** Declares a block. The instance's name is empty if it has none. */
    public void declare(Token name, Token instance, GlslType type, Qualifiers qualifiers) {
        GlslType members = type.innermost();
        if (!instance.is("") && qualifiers.storage() != Storage.BUFFER) {
            language.require(Feature.BLOCK_INSTANCES, instance, "an instance name for a block");
        }
        adoptPatch(members, qualifiers);
        if (qualifiers.storage() == Storage.BUFFER) {
            markRuntimeSized(members);
        } else {
            TypeLimits.requireCopyable(name, members);
        }
        if (name.is("gl_PerVertex")) {
            Redeclarations.perVertex(context, name, instance, type, qualifiers);
            return;
        }
        Symbol symbol = new Symbol(instance, type, qualifiers, Symbol.Origin.BLOCK);
        StageLayouts.sizeVertices(context.unit, symbol, instance);
        boolean mayBeUnsized = type.isArray()
                && isVarying(symbol.storage())
                && (!language.es() || symbol.isPerVertex(language.stage()));
        TypeLimits.requireSized(instance, mayBeUnsized ? type.element() : type);
        if (isVarying(qualifiers.storage())) {
            TypeLimits.requireCopyable(name, type);
        }
        declareNames(name, symbol);
    }

    private void declareNames(Token name, Symbol symbol) {
        Symbol earlier = context.unit.globals.put(symbol.key(), symbol);
        if (earlier != null) {
            throw name.error(symbol + " is already declared, at " + earlier.at().place());
        }
        if (!(context.scopes.findHere(name.text()) instanceof Scopes.BlockName)) {
            context.scopes.declare(new Scopes.BlockName(name));
        }
        List<GlslType.Field> fields = symbol.type().innermost().fields();
        for (int i = 0; i < fields.size(); i++) {
            Scopes.requireUnreserved(fields.get(i).name());
            if (symbol.name().isEmpty()) {
                context.scopes.declare(new Scopes.BlockMember(fields.get(i).name(), symbol, i));
            }
        }
        if (!symbol.name().isEmpty()) {
            context.scopes.declare(new Scopes.Named(symbol.at(), symbol));
        }
    }

    /** A block whose members all belong to the patch belongs to it as a whole. */
    private static void adoptPatch(GlslType members, Qualifiers block) {
        GlslType.Field first = members.fields().get(0);
        for (GlslType.Field field : members.fields()) {
            if (field.qualifiers().has("patch") != first.qualifiers().has("patch")) {
                throw field.name().error("either all the members of a block are 'patch', or none is");
            }
        }
        if (first.qualifiers().has("patch")) {
            block.add(first.qualifiers().word("patch", first.name()));
        }
    }

    private static void markRuntimeSized(GlslType members) {
        for (int i = 0; i < members.parts(); i++) {
            GlslType.Field field = members.fields().get(i);
            if (i + 1 < members.parts()) {
                TypeLimits.requireSized(field.name(), field.type());
            } else if (field.type().isUnsized()) {
                field.type().markRuntimeSized();
            }
        }
    }

    private Qualifiers withDefaults(Qualifiers declared) {
        Qualifiers result =
                defaults.getOrDefault(declared.storage(), new Qualifiers()).copy();
        result.setStorage(declared.storage());
        for (Token word : declared.words()) {
            result.add(word);
        }
        for (Map.Entry<String, Qualifiers.Layout> entry : declared.layouts().entrySet()) {
            result.setLayout(entry.getKey(), entry.getValue());
        }
        return result;
    }

    private static boolean isVarying(Storage storage) {
        return storage == Storage.IN || storage == Storage.OUT;
    }
}
