/** A description of frames that is independent of the renderer that plays them. */
@NullMarked
package org.tilery.bench.internal.workload;

import org.jspecify.annotations.NullMarked;
