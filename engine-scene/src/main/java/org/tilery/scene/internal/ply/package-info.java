/** The PLY reader. */
@NullMarked
package org.tilery.scene.internal.ply;

import org.jspecify.annotations.NullMarked;
