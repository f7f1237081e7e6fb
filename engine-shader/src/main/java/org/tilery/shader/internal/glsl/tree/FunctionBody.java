package org.tilery.shader.internal.glsl.tree;

import java.util.List;
import org.tilery.shader.internal.glsl.preprocess.Token;

/**
 * A function's definition.
 *
 * @param at its name
 * @param signature its types
 * @param parameters its parameters
 * @param body its statements
 * @param usage what those refer to
 */
public record FunctionBody(Token at, Signature signature, List<Symbol> parameters, Stmt body, Usage usage) {}
