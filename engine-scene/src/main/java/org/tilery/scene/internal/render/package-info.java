/** Turns visible pieces into passes and draws. */
@NullMarked
package org.tilery.scene.internal.render;

import org.jspecify.annotations.NullMarked;
