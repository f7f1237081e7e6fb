/** The benchmark of scene culling: a large city, from the street and from above. */
@NullMarked
package org.tilery.bench.internal.city;

import org.jspecify.annotations.NullMarked;
