/** The rules of GLSL beyond its grammar: scopes, the types of expressions, and what qualifiers allow. */
@NullMarked
package org.tilery.shader.internal.glsl.check;

import org.jspecify.annotations.NullMarked;
