/**
 * Connects a draw's buffers, textures and images to its kernels: {@link BindingKey} says what the code is specialised
 * by, {@link BoundIo} emits that code, and {@link Memories} supplies what it reads.
 */
@NullMarked
package org.tilery.raster.internal.binding;

import org.jspecify.annotations.NullMarked;
