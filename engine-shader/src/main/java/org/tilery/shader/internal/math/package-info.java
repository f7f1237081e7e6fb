/**
 * The functions that the IR has no operation for, built from those it has. Both kernel tiers therefore give the same
 * bits. Polynomials are minimax fits over the range that their comments name.
 */
@NullMarked
package org.tilery.shader.internal.math;

import org.jspecify.annotations.NullMarked;
