/** The memory behind the public resources, and the conversions into and out of it. */
@NullMarked
package org.tilery.core.internal;

import org.jspecify.annotations.NullMarked;
