/** The built-in benchmark scenes. Each stresses one part of the pipeline, and the camera moves in every frame. */
@NullMarked
package org.tilery.bench.internal.scenes;

import org.jspecify.annotations.NullMarked;
