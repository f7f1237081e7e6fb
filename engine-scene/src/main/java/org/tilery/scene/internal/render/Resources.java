package org.tilery.scene.internal.render;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.Mesh;
import org.tilery.core.Pixels;
import org.tilery.core.Texture;
import org.tilery.core.Topology;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Geometry;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.Part;
import org.tilery.scene.internal.image.Panorama;
import org.tilery.scene.internal.index.Batch;
import org.tilery.scene.internal.mesh.Clusters;
import org.tilery.shader.Program;

/** The engine's objects for a scene's, made on first use. Each lives for as long as what it was made from. */
public final class Resources {
    /** The shaders' names for the attributes, in the order of {@link Attribute}. */
    private static final String[] INPUTS = {"aPosition", "aNormal", "aTangent", "aUv0", "aUv1", "aColor"};

    /** A geometry this many times its own size from its origin is stored around its centre, to keep floats precise. */
    private static final double FAR = 64;

    private static final int MAX_PROGRAMS = 256;

    /** A mesh, and the place in the geometry's space that its positions count from. */
    record Shape(Mesh mesh, Vector3dc origin) {}

    private final Context context;
    private final Map<Geometry, Shape> shapes = new WeakHashMap<>();
    private final Map<Geometry, Shape> clusteredShapes = new WeakHashMap<>();
    private final Map<Bitmap, Texture> colorTextures = new WeakHashMap<>();
    private final Map<Bitmap, Texture> dataTextures = new WeakHashMap<>();
    private final Map<Panorama, Texture> panoramas = new WeakHashMap<>();
    private final Map<Part, Prepared> parts = new WeakHashMap<>();
    private final Map<Program, Pipeline[]> pipelines = new HashMap<>();
    private final ScreenPasses screen;

    /** Serves one context. */
    public Resources(Context context) {
        this.context = context;
        screen = new ScreenPasses();
    }

    Context context() {
        return context;
    }

    ScreenPasses screen() {
        return screen;
    }

    Prepared prepared(Batch batch) {
        Prepared prepared = parts.get(batch.part());
        if (prepared == null) {
            prepared = new Prepared(shape(batch.part().geometry(), batch.clusters()));
            parts.put(batch.part(), prepared);
        }
        return prepared;
    }

    Pipeline pipeline(Program program, Mode mode, boolean doubleSided, boolean mirrored) {
        if (pipelines.size() > MAX_PROGRAMS) {
            pipelines.clear();
        }
        Pipeline[] variants = pipelines.computeIfAbsent(program, unused -> new Pipeline[4 * Prepared.MODES]);
        int slot = 4 * mode.ordinal() + (doubleSided ? 2 : 0) + (mirrored ? 1 : 0);
        if (variants[slot] == null) {
            variants[slot] = mode.pipeline(program, doubleSided, mirrored);
        }
        return variants[slot];
    }

    Texture texture(Bitmap image, boolean srgb) {
        Map<Bitmap, Texture> cache = srgb ? colorTextures : dataTextures;
        Texture texture = cache.get(image);
        if (texture == null) {
            int levels = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(image.width(), image.height()));
            texture = Texture.builder(image.width(), image.height())
                    .format(srgb ? Format.SRGB8_ALPHA8 : Format.RGBA8)
                    .levels(levels)
                    .build();
            // The workers fill it, while this thread goes on to compile the shaders.
            context.update(texture.view(0), Pixels.ofArgb(image.argb()));
            context.generateMipmaps(texture);
            cache.put(image, texture);
        }
        return texture;
    }

    Texture texture(Panorama panorama) {
        return panoramas.computeIfAbsent(panorama, source -> {
            Texture.Builder cube = Texture.builder(Panorama.SIDE, Panorama.SIDE)
                    .cube()
                    .format(Format.RGBA16F)
                    .levels(Panorama.LEVELS);
            for (int level = 0; level < Panorama.LEVELS; level++) {
                cube.pixels(level, Pixels.of(source.level(level)));
            }
            return cube.build();
        });
    }

    private Shape shape(Geometry geometry, @Nullable Clusters clusters) {
        Map<Geometry, Shape> cache = clusters == null ? shapes : clusteredShapes;
        Shape shape = cache.get(geometry);
        if (shape == null) {
            shape = upload(geometry, clusters == null ? geometry.indices() : clusters.reorder(geometry.indices()));
            cache.put(geometry, shape);
        }
        return shape;
    }

    private static Shape upload(Geometry geometry, int[] indices) {
        Vector3d origin = geometry.bounds().center();
        float[] positions = geometry.positions();
        if (origin.length() > FAR * geometry.bounds().radius()) {
            positions = positions.clone();
            for (int i = 0; i < positions.length; i++) {
                positions[i] = (float) (positions[i] - origin.get(i % 3));
            }
        } else {
            origin.zero();
        }
        Mesh.Builder mesh = Mesh.builder().indices(indices).topology(topology(geometry.kind()));
        for (Attribute attribute : Attribute.values()) {
            float[] values = attribute == Attribute.POSITION ? positions : geometry.attribute(attribute);
            if (values != null) {
                mesh.attribute(INPUTS[attribute.ordinal()], attribute.size(), values);
            }
        }
        return new Shape(mesh.build(), origin);
    }

    private static Topology topology(Geometry.Kind kind) {
        return switch (kind) {
            case POINTS -> Topology.POINTS;
            case LINES -> Topology.LINES;
            case TRIANGLES -> Topology.TRIANGLES;
        };
    }
}
