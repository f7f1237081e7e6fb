package org.tilery.scene.internal.obj;

import java.io.IOException;
import java.nio.file.Path;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Wrap;
import org.tilery.scene.Bitmap;
import org.tilery.scene.ModelException;
import org.tilery.scene.TextureMap;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.TextInput;

/** A texture in an MTL file: options, then a file name that may have spaces. */
final class MapStatement {
    /** Options with one word after them, which change nothing here. */
    private static final String[] IGNORED = {
        "-blendu", "-blendv", "-cc", "-imfchan", "-type", "-colorspace", "-boost", "-texres"
    };

    private final float[] offset = {0, 0, 0};
    private final float[] scale = {1, 1, 1};
    private final float[] bumpScale = {1};
    private final String name;
    private boolean clamp;
    private ImageQueue.@Nullable Ticket ticket;

    MapStatement(TextInput text) throws ModelException {
        boolean option = true;
        while (option) {
            option = readOption(text);
        }
        name = unquote(text.rest());
        if (name.isEmpty()) {
            throw text.expected("a file name");
        }
    }

    static String unquote(String name) {
        return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
                ? name.substring(1, name.length() - 1)
                : name;
    }

    private boolean readOption(TextInput text) throws ModelException {
        if (text.accept("-o")) {
            readNumbers(text, offset);
        } else if (text.accept("-s")) {
            readNumbers(text, scale);
        } else if (text.accept("-bm")) {
            readNumbers(text, bumpScale);
        } else if (text.accept("-t")) {
            readNumbers(text, new float[3]);
        } else if (text.accept("-mm")) {
            readNumbers(text, new float[2]);
        } else if (text.accept("-clamp")) {
            clamp = text.word().equalsIgnoreCase("on");
        } else {
            return skipIgnored(text);
        }
        return true;
    }

    private static boolean skipIgnored(TextInput text) {
        for (String option : IGNORED) {
            if (text.accept(option)) {
                text.word();
                return true;
            }
        }
        return false;
    }

    private static void readNumbers(TextInput text, float[] into) throws ModelException {
        for (int i = 0; i < into.length && text.hasNumber(); i++) {
            float value = (float) text.number();
            into[i] = Float.isFinite(value) ? value : into[i];
        }
    }

    float bumpScale() {
        return bumpScale[0];
    }

    void request(References references, Path folder, ImageQueue images) {
        if (ticket == null) {
            ticket = images.request(references, folder, name);
        }
    }

    /** Returns the requested image, or null if it is unusable. */
    @Nullable
    Bitmap image() throws IOException {
        return ticket == null ? null : ticket.get();
    }

    /** Lays an image on the surface as the options say. The v axis was turned over when the OBJ was read. */
    TextureMap map(Bitmap image) {
        Wrap wrap = clamp ? Wrap.CLAMP_TO_EDGE : Wrap.REPEAT;
        return TextureMap.of(image)
                .withWrap(wrap, wrap)
                .withTransform(new Matrix3x2f(scale[0], 0, 0, scale[1], offset[0], 1 - scale[1] - offset[1]));
    }
}
