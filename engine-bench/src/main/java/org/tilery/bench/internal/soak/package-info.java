/** Random scenes under random state, and the soak that draws them from many threads and compares every frame. */
@NullMarked
package org.tilery.bench.internal.soak;

import org.jspecify.annotations.NullMarked;
