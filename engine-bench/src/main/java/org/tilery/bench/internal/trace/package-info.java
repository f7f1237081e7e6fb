/** Seeing why a frame takes its time: timelines, heat maps, and a simulation on more cores. */
@NullMarked
package org.tilery.bench.internal.trace;

import org.jspecify.annotations.NullMarked;
