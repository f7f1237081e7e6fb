/** Mesh processing: triangulation, normals, tangents and clusters. */
@NullMarked
package org.tilery.scene.internal.mesh;

import org.jspecify.annotations.NullMarked;
