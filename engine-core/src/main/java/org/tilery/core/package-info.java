/**
 * The vocabulary of the renderer: buffers, meshes, textures, framebuffers and the parts of a pipeline's state. Nothing
 * here starts a thread or belongs to a device, and words mean what they mean in OpenGL.
 *
 * <p>The garbage collector frees resources. Any number of devices may read one resource at once; after one device has
 * written a resource, finish that work before another device uses it.
 */
@NullMarked
package org.tilery.core;

import org.jspecify.annotations.NullMarked;
