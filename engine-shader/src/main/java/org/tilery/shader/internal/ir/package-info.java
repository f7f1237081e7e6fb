/**
 * The intermediate representation: scalar operations that run over columns of lanes, with control flow turned into lane
 * masks. Start at {@link org.tilery.shader.internal.ir.Builder}.
 */
@NullMarked
package org.tilery.shader.internal.ir;

import org.jspecify.annotations.NullMarked;
