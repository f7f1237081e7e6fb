/** The GLSL front end. Text passes through the subpackages preprocess, parse, linker and lower. */
@NullMarked
package org.tilery.shader.internal.glsl;

import org.jspecify.annotations.NullMarked;
