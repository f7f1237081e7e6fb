/** Live pictures: {@link org.tilery.view.RenderPanel} for Swing, and {@link org.tilery.view.RenderLoop} for the rest. */
@NullMarked
package org.tilery.view;

import org.jspecify.annotations.NullMarked;
