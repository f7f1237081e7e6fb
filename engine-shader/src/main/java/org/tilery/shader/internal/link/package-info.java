/** A linked program as the pipeline sees it: facts about each stage, and its code as IR on demand. */
@NullMarked
package org.tilery.shader.internal.link;

import org.jspecify.annotations.NullMarked;
