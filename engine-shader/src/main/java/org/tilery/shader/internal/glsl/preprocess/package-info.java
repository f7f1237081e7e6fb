/** From text to tokens: the lexer, the preprocessor, and the language version that they find. */
@NullMarked
package org.tilery.shader.internal.glsl.preprocess;

import org.jspecify.annotations.NullMarked;
