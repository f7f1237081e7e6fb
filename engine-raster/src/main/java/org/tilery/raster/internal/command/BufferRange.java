package org.tilery.raster.internal.command;

import org.tilery.core.internal.BufferStorage;

/** Bytes within a buffer's storage. The offset is a multiple of 4. */
public record BufferRange(BufferStorage storage, int offset, int size) {}
