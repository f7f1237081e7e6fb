package org.tilery.raster.internal.command;

import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Surface;

/**
 * What a program's samplers, images and blocks are bound to, each by its number in the program's list. Only unused ones
 * are null. Draws of one program share one object until a binding changes.
 */
public record Resources(
        @Nullable TextureBinding[] textures,
        @Nullable Surface[] images,
        @Nullable BufferRange[] uniformBlocks,
        @Nullable BufferRange[] storageBlocks) {}
