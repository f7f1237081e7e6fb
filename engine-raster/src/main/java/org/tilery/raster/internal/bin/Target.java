package org.tilery.raster.internal.bin;

import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Attachment;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;

/** What a pass draws into, cut into tiles. Tiles are numbered row by row from the bottom left, layer after layer. */
public final class Target {
    public final Attachments attachments;
    public final int width;
    public final int height;
    public final int layers;
    public final int samples;
    public final int tileShift;

    /** A crowded tile is cut into bands, whose height is this power of two and which hold whole 8x8 blocks. */
    public final int bandShift;

    public final int tilesAcross;
    public final int tilesInLayer;
    public final int tiles;
    public final @Nullable Surface depth;

    /** The words from one strip of four rows to the next, in every attachment. */
    public final int stripStride;

    // For depth, and then for each colour attachment.
    private final Surface[] surfaces;
    private final int[] starts;
    private final int[] planeStrides;
    private final int[] sampleStrides;
    private final int[] layerStrides;

    private final int roundUp;
    private final int roundDown;

    public Target(Attachments attachments, int tileSize) {
        this.attachments = attachments;
        width = attachments.width();
        height = attachments.height();
        layers = attachments.layers();
        samples = attachments.samples();
        tileShift = Integer.numberOfTrailingZeros(tileSize);
        bandShift = Integer.numberOfTrailingZeros(Math.max(8, tileSize / TriangleFlags.BANDS));
        tilesAcross = (width + tileSize - 1) >> tileShift;
        tilesInLayer = tilesAcross * ((height + tileSize - 1) >> tileShift);
        tiles = tilesInLayer * layers;
        Attachment depthAttachment = attachments.depth();
        depth = depthAttachment == null ? null : depthAttachment.surface();
        int count = attachments.colors().size() + 1;
        surfaces = new Surface[count];
        starts = new int[count];
        planeStrides = new int[count];
        sampleStrides = new int[count];
        layerStrides = new int[count];
        int stride = 0;
        for (int i = 0; i < count; i++) {
            Surface surface = i == 0 ? depth : attachments.colors().get(i - 1).surface();
            if (surface != null) {
                surfaces[i] = surface;
                starts[i] = surface.planeStart(0, 0, 0);
                planeStrides[i] = surface.planeStride();
                sampleStrides[i] = surface.sampleStride();
                layerStrides[i] = surface.layerStride();
                stride = surface.stripStride();
            }
        }
        stripStride = stride;
        int firstSample = Positions.inset(samples);
        roundUp = firstSample - 1;
        roundDown = firstSample + 1;
    }

    /** The first pixel with a sample at or after a subpixel coordinate: left and bottom edges own their samples. */
    public int firstPixel(int subpixel) {
        return (subpixel + roundUp) >> VertexFormat.SUBPIXEL_BITS;
    }

    /** The last pixel with a sample before a subpixel coordinate. */
    public int lastPixel(int subpixel) {
        return (subpixel - roundDown) >> VertexFormat.SUBPIXEL_BITS;
    }

    /** The tile of a pixel of layer 0. */
    public int tileAt(int x, int y) {
        return (y >> tileShift) * tilesAcross + (x >> tileShift);
    }

    /** The bands of a tile, of which those at the top of the target have fewer. */
    public int bandsIn(int tile) {
        int rowsLeft = height - (tile % tilesInLayer / tilesAcross << tileShift);
        return ((Math.min(rowsLeft, 1 << tileShift) - 1) >> bandShift) + 1;
    }

    /** The surface of a colour attachment, or of depth and stencil for -1. */
    public Surface surface(int attachment) {
        return surfaces[attachment + 1];
    }

    /** The first word of one plane of an attachment. */
    public int planeStart(int attachment, int layer, int sample, int word) {
        int i = attachment + 1;
        return starts[i] + layer * layerStrides[i] + sample * sampleStrides[i] + word * planeStrides[i];
    }
}
