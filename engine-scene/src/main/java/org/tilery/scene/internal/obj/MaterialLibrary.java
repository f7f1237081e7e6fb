package org.tilery.scene.internal.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Material;
import org.tilery.scene.ModelException;
import org.tilery.scene.Rgb;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.image.Maps;
import org.tilery.scene.internal.io.ByteInput;
import org.tilery.scene.internal.io.Defaults;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.Text;
import org.tilery.scene.internal.io.TextInput;

/** The MTL files of one OBJ file. Whatever is missing or broken in them is a warning. */
final class MaterialLibrary {
    /** How the colour map of a model without materials is commonly named, after the model's own name. */
    private static final String[] TEXTURE_ENDINGS = {"_texture.png", "_texture.jpg", "_diffuse.png", "_diffuse.jpg"};

    private final Source source;
    private final References references;
    private final ImageQueue images;
    private final Map<String, MtlMaterial> definitions = new HashMap<>();
    private final Map<String, MtlMaterial> ignoringCase = new HashMap<>();
    private final Map<String, Material> built = new HashMap<>();
    private final Set<String> statements = new HashSet<>();
    private final Set<Path> files = new HashSet<>();
    private final Maps converted = new Maps();
    private boolean fileMissing;

    MaterialLibrary(Source source, References references, ImageQueue images) {
        this.source = source;
        this.references = references;
        this.images = images;
    }

    /** Follows a mtllib statement. It holds one name, which may have spaces, or several, with their spaces escaped. */
    void load(String names) {
        if (!statements.add(names) || tryLoad(MapStatement.unquote(names)) == null) {
            return;
        }
        String escaped = names.replace("\\ ", "\0");
        boolean several = escaped.toLowerCase(Locale.ROOT).contains(".mtl ");
        for (String word : several ? escaped.split(" ", -1) : new String[] {escaped}) {
            String name = MapStatement.unquote(word.replace('\0', ' '));
            String failure = name.isEmpty() ? null : tryLoad(name);
            if (failure != null) {
                fileMissing = true;
                source.warn("material library " + Text.quote(name) + " is left out: " + failure);
            }
        }
    }

    /** Starts to decode a material's textures. */
    void prefetch(String name) {
        MtlMaterial definition = find(name);
        if (definition != null) {
            definition.requestImages(references, images);
        }
    }

    /** Returns a material by its name, or the default one, which takes on the vertices' colours if they have any. */
    Material material(String name, boolean colored, boolean mapped) throws IOException {
        Material material = built.get(name);
        if (material == null) {
            prefetch(name);
            MtlMaterial definition = find(name);
            material = definition != null ? definition.build(converted) : fallback(name, colored, mapped);
            built.put(name, material);
        }
        return material;
    }

    private @Nullable MtlMaterial find(String name) {
        MtlMaterial exact = definitions.get(name);
        return exact != null ? exact : ignoringCase.get(name.toLowerCase(Locale.ROOT));
    }

    private Material fallback(String name, boolean colored, boolean mapped) throws IOException {
        if (!name.isEmpty() && !fileMissing) {
            source.warn("material " + Text.quote(name) + " is not defined");
        }
        Material.Builder builder = Defaults.material();
        Bitmap texture = mapped && statements.isEmpty() ? companionTexture() : null;
        if (texture != null) {
            builder.texture(TextureSlot.BASE_COLOR, TextureMap.of(texture));
        }
        return (colored || texture != null ? builder.baseColor(Rgb.WHITE) : builder).build();
    }

    private @Nullable Bitmap companionTexture() throws IOException {
        for (String ending : TEXTURE_ENDINGS) {
            String name = source.stem() + ending;
            if (references.exists(name)) {
                source.warn("the file names no materials; " + Text.quote(name) + " is taken for its texture");
                return images.request(references, References.folderOf(source.file()), name)
                        .get();
            }
        }
        return null;
    }

    /** Reads an MTL file unless it has been read, and returns null, or why it cannot be. */
    private @Nullable String tryLoad(String name) {
        try {
            Path file = references.find(name);
            if (files.add(file.toRealPath())) {
                read(file);
            }
            return null;
        } catch (IOException e) {
            return Source.describe(e);
        }
    }

    private void read(Path file) throws IOException {
        try (ByteInput input = new ByteInput(file)) {
            TextInput text = new TextInput(input, new Source(file.getFileName()));
            MtlMaterial current = null;
            while (text.nextLine()) {
                if (text.accept("newmtl")) {
                    String name = text.rest();
                    current = new MtlMaterial(name, References.folderOf(file));
                    definitions.put(name, current);
                    ignoringCase.put(name.toLowerCase(Locale.ROOT), current);
                } else if (current != null && text.hasValue()) {
                    readProperty(current, text);
                }
            }
        }
    }

    private void readProperty(MtlMaterial material, TextInput text) {
        try {
            material.readProperty(text);
        } catch (ModelException e) {
            source.warn(e.getMessage() + "; the line is ignored");
        }
    }
}
