/** What the samples share, so that each holds only its technique. All of it is written on the public API. */
@NullMarked
package org.tilery.samples.kit;

import org.jspecify.annotations.NullMarked;
