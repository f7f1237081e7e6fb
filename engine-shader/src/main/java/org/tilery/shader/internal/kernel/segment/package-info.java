/** Straight runs of arithmetic, in two tiers: interpreted, and as generated Vector API classes. */
@NullMarked
package org.tilery.shader.internal.kernel.segment;

import org.jspecify.annotations.NullMarked;
