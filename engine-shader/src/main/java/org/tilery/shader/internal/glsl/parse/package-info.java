/** A recursive-descent parser that checks each construct as it reads it, and gives the typed tree. */
@NullMarked
package org.tilery.shader.internal.glsl.parse;

import org.jspecify.annotations.NullMarked;
