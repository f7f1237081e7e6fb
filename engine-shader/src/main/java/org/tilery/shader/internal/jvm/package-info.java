/** What the running JVM and its processor can do, and how vector code is brought up to speed on it. */
@NullMarked
package org.tilery.shader.internal.jvm;

import org.jspecify.annotations.NullMarked;
