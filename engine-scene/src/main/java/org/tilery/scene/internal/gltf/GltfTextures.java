package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Filter;
import org.tilery.core.Wrap;
import org.tilery.scene.Bitmap;
import org.tilery.scene.ModelException;
import org.tilery.scene.TextureMap;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.io.References;

/** Reads textures, samplers and images. */
final class GltfTextures {
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int NEAREST_MIPMAP_NEAREST = 9984;
    private static final int NEAREST_MIPMAP_LINEAR = 9986;
    private static final int CLAMP_TO_EDGE = 33_071;
    private static final int MIRRORED_REPEAT = 33_648;

    private final Document document;
    private final References references;
    private final Path folder;
    private final ImageQueue queue;
    private final Map<Integer, ImageQueue.Ticket> tickets = new HashMap<>();

    GltfTextures(Document document, References references, Path folder, ImageQueue queue) {
        this.document = document;
        this.references = references;
        this.folder = folder;
        this.queue = queue;
    }

    /** Starts to decode the image of a material's texture reference, and returns its ticket, if it has an image. */
    ImageQueue.@Nullable Ticket request(Json info) throws IOException {
        Json texture = texture(info);
        // Where there is a choice, the ordinary image is the quicker one to decode.
        Json source = texture.get("source").exists()
                ? texture.get("source")
                : texture.extension("EXT_texture_webp").get("source");
        if (!source.exists()) {
            return null;
        }
        Json images = document.json().get("images");
        int index = source.indexIn(images);
        ImageQueue.Ticket ticket = tickets.get(index);
        if (ticket == null) {
            ticket = requestImage(images.at(index));
            tickets.put(index, ticket);
        }
        return ticket;
    }

    /** Returns the map that a material's texture reference describes, or null if its image is unusable. */
    @Nullable
    TextureMap map(Json info) throws IOException {
        ImageQueue.Ticket ticket = request(info);
        Bitmap image = ticket == null ? null : ticket.get();
        if (image == null) {
            return null;
        }
        Json transform = info.extension("KHR_texture_transform");
        int uvSet = transform.get("texCoord").count(info.get("texCoord").count(0));
        if (uvSet > 1) {
            info.warn("only TEXCOORD_0 and TEXCOORD_1 are supported; the texture is left out");
            return null;
        }
        double[] offset = transform.get("offset").numbers(0, 0);
        double[] scale = transform.get("scale").numbers(1, 1);
        // The rotation is counter-clockwise in an image whose v runs downwards.
        Matrix3x2f matrix = new Matrix3x2f()
                .translation((float) offset[0], (float) offset[1])
                .rotate((float) -transform.get("rotation").number(0))
                .scale((float) scale[0], (float) scale[1]);
        return sampled(
                TextureMap.of(image).withUvSet(uvSet).withTransform(matrix),
                texture(info).get("sampler"));
    }

    private Json texture(Json info) throws ModelException {
        Json textures = document.json().get("textures");
        return textures.at(info.get("index").indexIn(textures));
    }

    private ImageQueue.Ticket requestImage(Json image) throws IOException {
        if (image.get("bufferView").exists()) {
            ByteBuffer view = document.view(image.get("bufferView"));
            return queue.request(image.path(), () -> {
                byte[] bytes = new byte[view.limit()];
                view.get(bytes);
                return bytes;
            });
        }
        String uri = image.get("uri").text("");
        return Document.isDataUri(uri)
                ? queue.request(image.path(), () -> Document.decodeDataUri(uri))
                : queue.request(references, folder, document.fileName(uri));
    }

    private TextureMap sampled(TextureMap map, Json index) throws ModelException {
        if (!index.exists()) {
            return map;
        }
        Json samplers = document.json().get("samplers");
        Json sampler = samplers.at(index.indexIn(samplers));
        int minify = sampler.get("minFilter").count(0);
        boolean nearest = minify == NEAREST || minify == NEAREST_MIPMAP_NEAREST || minify == NEAREST_MIPMAP_LINEAR;
        return map.withWrap(wrap(sampler.get("wrapS")), wrap(sampler.get("wrapT")))
                .withFilter(
                        sampler.get("magFilter").count(LINEAR) == NEAREST ? Filter.NEAREST : Filter.LINEAR,
                        nearest ? Filter.NEAREST : Filter.LINEAR,
                        minify != NEAREST && minify != LINEAR);
    }

    private static Wrap wrap(Json mode) throws ModelException {
        return switch (mode.count(0)) {
            case CLAMP_TO_EDGE -> Wrap.CLAMP_TO_EDGE;
            case MIRRORED_REPEAT -> Wrap.MIRRORED_REPEAT;
            default -> Wrap.REPEAT;
        };
    }
}
