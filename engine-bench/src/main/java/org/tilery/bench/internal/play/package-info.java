/** Plays workloads on the engine, through its public API. */
@NullMarked
package org.tilery.bench.internal.play;

import org.jspecify.annotations.NullMarked;
