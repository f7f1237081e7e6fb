/** Helpers that the whole module shares. */
@NullMarked
package org.tilery.scene.internal;

import org.jspecify.annotations.NullMarked;
