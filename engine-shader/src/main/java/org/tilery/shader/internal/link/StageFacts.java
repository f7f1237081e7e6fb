package org.tilery.shader.internal.link;

import java.util.Set;

/**
 * What any stage may need, judged from the functions that {@code main} reaches.
 *
 * @param builtins the built-in inputs that it may ask for
 * @param samplers the numbers of the samplers that it may read
 * @param sideEffects whether it may write a storage block or an image, so that no invocation may be left out
 * @param barriers whether it calls {@code barrier()}
 */
public record StageFacts(Set<Builtin> builtins, Set<Integer> samplers, boolean sideEffects, boolean barriers) {}
