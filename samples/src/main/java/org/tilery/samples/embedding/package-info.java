/** Whole programs with the renderer inside. */
@NullMarked
package org.tilery.samples.embedding;

import org.jspecify.annotations.NullMarked;
