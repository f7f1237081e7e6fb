/** The {@code tilery} command: one class for each subcommand, which handles arguments only. */
@NullMarked
package org.tilery.cli;

import org.jspecify.annotations.NullMarked;
