/**
 * The client side of a context, which runs on the application's thread: it checks each call, captures its data and
 * publishes a command. Start at {@link org.tilery.raster.internal.record.PassRecorder}.
 */
@NullMarked
package org.tilery.raster.internal.record;

import org.jspecify.annotations.NullMarked;
