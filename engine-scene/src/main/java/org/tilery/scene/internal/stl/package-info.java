/** The STL reader. */
@NullMarked
package org.tilery.scene.internal.stl;

import org.jspecify.annotations.NullMarked;
