/** Turns a graph into steps: drops dead code, finds what is uniform, cuts segments and assigns columns. */
@NullMarked
package org.tilery.shader.internal.kernel.plan;

import org.jspecify.annotations.NullMarked;
