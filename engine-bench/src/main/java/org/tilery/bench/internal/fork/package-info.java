/** What runs inside a forked JVM, under JMH, and the files through which it talks to its parent. */
@NullMarked
package org.tilery.bench.internal.fork;

import org.jspecify.annotations.NullMarked;
