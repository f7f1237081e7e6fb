/** Keyframes, skins and morph targets. */
@NullMarked
package org.tilery.scene.internal.rig;

import org.jspecify.annotations.NullMarked;
