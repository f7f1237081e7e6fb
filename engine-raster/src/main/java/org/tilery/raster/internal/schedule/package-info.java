/**
 * The worker pool and its graph of jobs, which know nothing of graphics. Start at
 * {@link org.tilery.raster.internal.schedule.Job}.
 */
@NullMarked
package org.tilery.raster.internal.schedule;

import org.jspecify.annotations.NullMarked;
