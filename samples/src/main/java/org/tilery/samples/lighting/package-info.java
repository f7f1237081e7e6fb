/** Shadows, lighting models and post-processing. */
@NullMarked
package org.tilery.samples.lighting;

import org.jspecify.annotations.NullMarked;
