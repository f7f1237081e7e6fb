/** From the typed tree to the IR: calls are inlined, and every value is split into scalars. */
@NullMarked
package org.tilery.shader.internal.glsl.lower;

import org.jspecify.annotations.NullMarked;
