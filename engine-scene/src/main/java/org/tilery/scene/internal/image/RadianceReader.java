package org.tilery.scene.internal.image;

import java.io.IOException;
import java.nio.file.Path;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.io.ByteInput;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.TextInput;

/** Reads Radiance HDR pictures: RGBE pixels, flat or run-length encoded in the old or the new way. */
public final class RadianceReader {
    private static final int MAX_RUN = 127;

    private final Source source;
    private final ByteInput input;
    private int width;
    private int height;
    private boolean bottomUp;
    private boolean rightToLeft;
    private double exposure = 1;

    private RadianceReader(Source source, ByteInput input) {
        this.source = source;
        this.input = input;
    }

    /** Reads a picture. One wider than {@code maxWidth} is averaged down as it is read, so it needs little memory. */
    public static FloatImage read(Path file, int maxWidth) throws ModelException {
        Source source = new Source(file);
        try {
            source.requireFile();
            try (ByteInput input = new ByteInput(file)) {
                RadianceReader reader = new RadianceReader(source, input);
                reader.readHeader(new TextInput(input, source));
                return reader.readPixels(maxWidth);
            }
        } catch (IOException | OutOfMemoryError e) {
            throw source.failure(e);
        }
    }

    private void readHeader(TextInput text) throws IOException {
        if (!text.nextLine() || !text.rest().startsWith("#?")) {
            throw text.error("not a Radiance HDR picture: it does not start with \"#?\"");
        }
        while (text.nextLine() && text.hasWord()) {
            readVariable(text, text.rest());
        }
        text.nextLine();
        bottomUp = text.accept("+y");
        if (!bottomUp && !text.accept("-y")) {
            throw text.expected("a size such as \"-Y 512 +X 1024\"");
        }
        height = text.integer();
        rightToLeft = text.accept("-x");
        if (!rightToLeft && !text.accept("+x")) {
            throw text.expected("+X or -X");
        }
        width = text.integer();
        text.endHeader();
        if (width < 1 || height < 1 || width > 2 * Limits.IMAGE_SIDE || height > Limits.IMAGE_SIDE) {
            throw text.error("the picture is " + width + "x" + height + " pixels, and the limit is "
                    + 2 * Limits.IMAGE_SIDE + "x" + Limits.IMAGE_SIDE);
        }
        if ((long) height * Math.max(4, width / MAX_RUN) > input.size()) {
            throw text.error("the file is too short for " + width + "x" + height + " pixels");
        }
    }

    private void readVariable(TextInput text, String line) throws ModelException {
        if (line.startsWith("FORMAT=") && !line.endsWith("rgbe")) {
            throw text.error(line + " is not supported; only 32-bit_rle_rgbe is");
        }
        if (line.startsWith("EXPOSURE=")) {
            try {
                exposure *= Double.parseDouble(line.substring("EXPOSURE=".length()));
            } catch (NumberFormatException e) {
                exposure = Double.NaN;
            }
            if (!(exposure > 1e-20 && exposure < 1e20)) {
                throw text.error("the exposure is not a usable number");
            }
        }
    }

    private FloatImage readPixels(int maxWidth) throws IOException {
        int outWidth = Math.min(width, maxWidth);
        int outHeight = Math.min(height, maxWidth / 2);
        float[] rgb = new float[3 * outWidth * outHeight];
        int[] counts = new int[outWidth * outHeight];
        byte[] rgbe = new byte[4 * width];
        for (int y = 0; y < height; y++) {
            readRow(rgbe);
            int row = (bottomUp ? height - 1 - y : y) * outHeight / height * outWidth;
            for (int x = 0; x < width; x++) {
                int pixel = row + (rightToLeft ? width - 1 - x : x) * outWidth / width;
                int exponent = rgbe[4 * x + 3] & 255;
                float scale = exponent == 0 ? 0 : Math.scalb(1f, exponent - 136);
                counts[pixel]++;
                for (int c = 0; c < 3; c++) {
                    rgb[3 * pixel + c] += ((rgbe[4 * x + c] & 255) + 0.5f) * scale;
                }
            }
        }
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (float) Math.min(rgb[i] / (counts[i / 3] * exposure), Float.MAX_VALUE);
        }
        return new FloatImage(outWidth, outHeight, rgb);
    }

    private void readRow(byte[] rgbe) throws IOException {
        need(4);
        if (width < 8 || input.peek(0) != 2 || input.peek(1) != 2 || input.peek(2) > MAX_RUN) {
            readOldRow(rgbe);
            return;
        }
        if ((input.peek(2) << 8 | input.peek(3)) != width) {
            throw damaged("a row's length is not the picture's width");
        }
        input.skip(4);
        for (int channel = 0; channel < 4; channel++) {
            for (int x = 0; x < width; ) {
                x += readRun(rgbe, 4 * x + channel, width - x);
            }
        }
    }

    /** Reads repeated or literal values of one channel, and returns how many. */
    private int readRun(byte[] rgbe, int start, int room) throws IOException {
        need(2);
        boolean repeated = input.peek(0) > 128;
        int count = repeated ? input.peek(0) - 128 : input.peek(0);
        if (count == 0 || count > room) {
            throw damaged("a run does not fit its row");
        }
        int length = repeated ? 2 : 1 + count;
        need(length);
        for (int i = 0; i < count; i++) {
            rgbe[start + 4 * i] = (byte) input.peek(repeated ? 1 : 1 + i);
        }
        input.skip(length);
        return count;
    }

    /** In the old encoding, the pixel (1, 1, 1, n) repeats the one before; several in a row are digits of the count. */
    private void readOldRow(byte[] rgbe) throws IOException {
        int shift = 0;
        for (int x = 0; x < width; input.skip(4)) {
            need(4);
            boolean repeat = x > 0 && (input.peekInt(0) & 0xFFFFFF) == 0x010101;
            int count = repeat ? input.peek(3) << shift : 1;
            if (shift > 16 || count > width - x) {
                throw damaged("a run does not fit its row");
            }
            for (int i = 4 * x; i < 4 * (x + count); i++) {
                rgbe[i] = repeat ? rgbe[i - 4] : (byte) input.peek(i & 3);
            }
            x += count;
            shift = repeat ? shift + 8 : 0;
        }
    }

    private void need(int count) throws IOException {
        if (!input.request(count)) {
            throw damaged("the file ends before its pixels do");
        }
    }

    private ModelException damaged(String cause) {
        return source.error("byte " + input.offset(), cause);
    }
}
