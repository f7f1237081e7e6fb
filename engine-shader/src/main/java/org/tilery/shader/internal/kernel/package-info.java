/** Runs a program of the IR for many lanes at once. */
@NullMarked
package org.tilery.shader.internal.kernel;

import org.jspecify.annotations.NullMarked;
