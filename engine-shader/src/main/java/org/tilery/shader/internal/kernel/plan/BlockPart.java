package org.tilery.shader.internal.kernel.plan;

/** An operation or a nested block. */
sealed interface BlockPart permits Node, Block {}
