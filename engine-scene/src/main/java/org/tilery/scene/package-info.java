/** Models, the scene graph, cameras, materials and lights, and the renderer that draws them. */
@NullMarked
package org.tilery.scene;

import org.jspecify.annotations.NullMarked;
