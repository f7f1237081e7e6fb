/** Output files that are either complete or absent. */
@NullMarked
package org.tilery.bench.internal.files;

import org.jspecify.annotations.NullMarked;
