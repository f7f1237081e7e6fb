/** The glTF 2.0 and GLB reader. */
@NullMarked
package org.tilery.scene.internal.gltf;

import org.jspecify.annotations.NullMarked;
