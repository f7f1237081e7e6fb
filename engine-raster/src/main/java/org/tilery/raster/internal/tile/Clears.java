package org.tilery.raster.internal.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.bin.Tile;

/** A pass's clears. Each tile does its own when it is first visited, and so draws into memory that is in its cache. */
public final class Clears {
    private record Fill(int attachment, int word, int value) {}

    private final List<Fill> fills = new ArrayList<>();
    private final boolean clearsDepth;

    public Clears(Target target, ClearValues values) {
        for (int attachment = 0; attachment < target.attachments.colors().size(); attachment++) {
            int[] words =
                    values.colorWords(attachment, target.surface(attachment).format());
            for (int word = 0; words != null && word < words.length; word++) {
                fills.add(new Fill(attachment, word, words[word]));
            }
        }
        clearsDepth = target.depth != null && values.clearsDepth();
        if (clearsDepth) {
            fills.add(new Fill(-1, 0, Float.floatToRawIntBits(values.depth())));
        }
        if (target.depth != null && target.depth.format().hasStencil() && values.clearsStencil()) {
            fills.add(new Fill(-1, 1, values.stencil()));
        }
    }

    public boolean isEmpty() {
        return fills.isEmpty();
    }

    boolean clearsDepth() {
        return clearsDepth;
    }

    void apply(Tile tile) {
        for (int i = 0; i < fills.size(); i++) {
            Fill fill = fills.get(i);
            int[] words = tile.target.surface(fill.attachment).words();
            for (int sample = 0; sample < tile.target.samples; sample++) {
                int start = tile.address(fill.attachment, sample, fill.word);
                for (int strip = 0; strip < tile.height / 4; strip++, start += tile.target.stripStride) {
                    Arrays.fill(words, start, start + 4 * tile.width, fill.value);
                }
            }
        }
    }
}
