/** A scene flattened for drawing: placed nodes, their pieces, and the hierarchy of bounds over them. */
@NullMarked
package org.tilery.scene.internal.index;

import org.jspecify.annotations.NullMarked;
