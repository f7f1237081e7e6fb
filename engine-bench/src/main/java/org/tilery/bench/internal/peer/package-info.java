/** Plays workloads on Mesa's llvmpipe, through LWJGL and a surfaceless EGL context. */
@NullMarked
package org.tilery.bench.internal.peer;

import org.jspecify.annotations.NullMarked;
