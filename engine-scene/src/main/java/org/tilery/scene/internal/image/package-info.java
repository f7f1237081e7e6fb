/** Decoders for texture and environment images. */
@NullMarked
package org.tilery.scene.internal.image;

import org.jspecify.annotations.NullMarked;
