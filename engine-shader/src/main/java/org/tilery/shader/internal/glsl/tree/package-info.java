/** The typed tree of a shader: types, symbols, expressions and statements. */
@NullMarked
package org.tilery.shader.internal.glsl.tree;

import org.jspecify.annotations.NullMarked;
