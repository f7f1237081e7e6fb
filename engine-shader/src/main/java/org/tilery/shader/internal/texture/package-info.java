/** Texture lookups, texel formats and vertex attribute formats, written once in the IR. */
@NullMarked
package org.tilery.shader.internal.texture;

import org.jspecify.annotations.NullMarked;
