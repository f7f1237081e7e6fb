/** From covered pixels to stored colours: pack lanes, interpolate, shade and merge. */
@NullMarked
package org.tilery.raster.internal.fragment;

import org.jspecify.annotations.NullMarked;
