/** What happens to a fragment after its shader, written in the IR: the tests, blending, and packing for the target. */
@NullMarked
package org.tilery.shader.internal.merge;

import org.jspecify.annotations.NullMarked;
