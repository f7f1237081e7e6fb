/** Short programs on the public API, to copy from. */
@NullMarked
package org.tilery.samples;

import org.jspecify.annotations.NullMarked;
