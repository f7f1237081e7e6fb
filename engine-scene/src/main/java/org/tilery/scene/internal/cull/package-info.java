/** Finds the pieces that a camera can see. */
@NullMarked
package org.tilery.scene.internal.cull;

import org.jspecify.annotations.NullMarked;
