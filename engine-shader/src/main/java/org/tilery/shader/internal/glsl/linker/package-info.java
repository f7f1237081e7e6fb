/** Joins shaders into stages and stages into a program, and lays out what the program binds. */
@NullMarked
package org.tilery.shader.internal.glsl.linker;

import org.jspecify.annotations.NullMarked;
