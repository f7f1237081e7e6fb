package org.tilery.raster.internal.device;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Attachment;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.Storage;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.BufferRange;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.Feedback;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.shader.internal.link.LinkedProgram;

/** What a command reads and writes. */
public final class Accesses {
    final List<Storage> reads = new ArrayList<>();
    final List<Write> writes = new ArrayList<>(2);

    /** A write to part of a texture or, without a part, to all of a storage. */
    record Write(Storage storage, @Nullable Surface part) {
        boolean overlaps(Write other) {
            return storage == other.storage && (part == null || other.part == null || part.overlaps(other.part));
        }
    }

    /** Adds a read. */
    public Accesses read(Storage storage) {
        reads.add(storage);
        return this;
    }

    /** Adds a write to all of a storage, which may also be read. */
    public Accesses write(Storage storage) {
        storage.markWritten();
        writes.add(new Write(storage, null));
        return this;
    }

    /** Adds a write to part of a texture, which may also be read. */
    public Accesses write(Surface surface) {
        surface.storage().markWritten();
        writes.add(new Write(surface.storage(), surface));
        return this;
    }

    /** Adds writes to all attachments. */
    public Accesses write(Attachments target) {
        for (Attachment attachment : target.all()) {
            write(attachment.surface());
            if (attachment.resolve() != null) {
                write(attachment.resolve());
            }
        }
        return this;
    }

    /** Adds what a program does to the resources that it uses. */
    public Accesses use(LinkedProgram program, Resources resources) {
        for (TextureBinding texture : resources.textures()) {
            if (texture != null) {
                read(texture.storage());
            }
        }
        for (BufferRange block : resources.uniformBlocks()) {
            if (block != null) {
                read(block.storage());
            }
        }
        for (int i = 0; i < resources.images().length; i++) {
            Surface image = resources.images()[i];
            if (image != null) {
                access(image.storage(), program.images().get(i).writable());
            }
        }
        for (int i = 0; i < resources.storageBlocks().length; i++) {
            BufferRange block = resources.storageBlocks()[i];
            if (block != null) {
                access(block.storage(), program.storageBlocks().get(i).writable());
            }
        }
        return this;
    }

    /** Adds all that a draw does besides reading its vertices and writing its pixels. */
    public Accesses effects(Draw draw) {
        Feedback feedback = draw.feedback();
        if (feedback != null) {
            for (BufferRange target : feedback.targets) {
                write(target.storage());
            }
        }
        return use(draw.program(), draw.resources());
    }

    private void access(Storage storage, boolean writable) {
        if (writable) {
            write(storage);
        } else {
            read(storage);
        }
    }

    boolean writes(Storage storage) {
        for (int i = 0; i < writes.size(); i++) {
            if (writes.get(i).storage == storage) {
                return true;
            }
        }
        return false;
    }

    boolean conflictsWith(Write write) {
        for (int i = 0; i < writes.size(); i++) {
            if (writes.get(i).overlaps(write)) {
                return true;
            }
        }
        return reads.contains(write.storage);
    }
}
