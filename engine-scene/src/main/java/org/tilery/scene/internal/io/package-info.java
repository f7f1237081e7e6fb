/** What every file reader shares: buffered input, text decoding, references, limits and messages. */
@NullMarked
package org.tilery.scene.internal.io;

import org.jspecify.annotations.NullMarked;
