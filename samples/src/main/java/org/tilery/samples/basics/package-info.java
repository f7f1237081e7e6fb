/** First steps. */
@NullMarked
package org.tilery.samples.basics;

import org.jspecify.annotations.NullMarked;
