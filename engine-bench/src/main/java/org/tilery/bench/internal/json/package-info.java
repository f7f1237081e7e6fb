/** Reading and writing the JSON of workloads, results and traces. */
@NullMarked
package org.tilery.bench.internal.json;

import org.jspecify.annotations.NullMarked;
