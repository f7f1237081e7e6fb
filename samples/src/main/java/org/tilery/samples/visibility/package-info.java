/** Ways to leave out what cannot be seen. */
@NullMarked
package org.tilery.samples.visibility;

import org.jspecify.annotations.NullMarked;
