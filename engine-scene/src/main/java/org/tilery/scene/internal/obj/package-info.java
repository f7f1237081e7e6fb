/** The Wavefront OBJ and MTL reader. */
@NullMarked
package org.tilery.scene.internal.obj;

import org.jspecify.annotations.NullMarked;
