/** The window of {@code tilery view}. */
@NullMarked
package org.tilery.cli.viewer;

import org.jspecify.annotations.NullMarked;
