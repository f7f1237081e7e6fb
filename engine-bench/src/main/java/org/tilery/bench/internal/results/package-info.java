/** A benchmark's results as they are stored, and the statistics on them. */
@NullMarked
package org.tilery.bench.internal.results;

import org.jspecify.annotations.NullMarked;
