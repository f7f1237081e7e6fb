/** The GLSL front end. Text passes through the subpackages preprocess, parse, check, linker and lower. */
@NullMarked
package org.tilery.shader.internal.glsl;

import org.jspecify.annotations.NullMarked;
