package org.tilery.scene.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tilery.scene.Bitmap;

/** Writes looping GIFs through ImageIO. All frames share one palette, so that colours do not flicker. */
public final class GifWriter {
    private static final int SAMPLED_FRAMES = 6;
    /** In hundredths of a second, like the two below. */
    private static final int LOOP = 400;

    private static final int SHORTEST_DELAY = 2;
    private static final int LONGEST_DELAY = 50;

    private GifWriter() {}

    /** Writes frames of one size. */
    public static void write(List<Bitmap> frames, OutputStream out) throws IOException {
        Palette palette = new Palette();
        int samples = Math.min(SAMPLED_FRAMES, frames.size());
        for (int i = 0; i < samples; i++) {
            palette.add(frames.get(i * frames.size() / samples));
        }
        IndexColorModel colors =
                new IndexColorModel(8, 256, palette.choose(), 0, false, Palette.TRANSPARENT, DataBuffer.TYPE_BYTE);
        int delay = Math.max(SHORTEST_DELAY, Math.min(LOOP / frames.size(), LONGEST_DELAY));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam options = writer.getDefaultWriteParam();
            options.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < frames.size(); i++) {
                BufferedImage image = indexed(frames.get(i), palette, colors);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), options);
                metadata.mergeTree(metadata.getNativeMetadataFormatName(), timing(metadata, delay, i == 0));
                writer.writeToSequence(new IIOImage(image, null, metadata), options);
                stream.flush();
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage indexed(Bitmap frame, Palette palette, IndexColorModel colors) {
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_BYTE_INDEXED, colors);
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (byte) palette.indexOf(frame.argb()[i]);
        }
        return image;
    }

    private static IIOMetadataNode timing(IIOMetadata metadata, int delay, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "restoreToBackgroundColor");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", Integer.toString(Palette.TRANSPARENT));
        control.setAttribute("delayTime", Integer.toString(delay));
        if (first) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            // Sub-block 1 holds the number of loops, where 0 is for ever.
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }
}
