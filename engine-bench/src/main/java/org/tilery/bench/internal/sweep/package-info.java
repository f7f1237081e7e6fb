/** Plans a benchmark, starts its forks and gathers their results. */
@NullMarked
package org.tilery.bench.internal.sweep;

import org.jspecify.annotations.NullMarked;
