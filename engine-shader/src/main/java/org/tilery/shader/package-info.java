/** GLSL programs: compiling, linking, reflection and their errors. */
@NullMarked
package org.tilery.shader;

import org.jspecify.annotations.NullMarked;
