/** The types, variables and functions that GLSL declares itself. Each is made when a shader first names it. */
@NullMarked
package org.tilery.shader.internal.glsl.builtin;

import org.jspecify.annotations.NullMarked;
