/** The steps that a kernel runs, and the machine that holds their columns. */
@NullMarked
package org.tilery.shader.internal.kernel.step;

import org.jspecify.annotations.NullMarked;
