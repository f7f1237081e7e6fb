/**
 * Models, the scene graph, cameras, materials and lights, and the renderer that draws them.
 *
 * <p>Serial forms serve to send a value to the same version of the library, and are no part of the API.
 *
 * @serial exclude
 */
@NullMarked
package org.tilery.scene;

import org.jspecify.annotations.NullMarked;
