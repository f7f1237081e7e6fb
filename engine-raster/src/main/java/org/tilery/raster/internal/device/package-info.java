/**
 * The server side of a device: the command ring, and the sequencer that turns commands into jobs and orders them by what
 * they read and write.
 */
@NullMarked
package org.tilery.raster.internal.device;

import org.jspecify.annotations.NullMarked;
