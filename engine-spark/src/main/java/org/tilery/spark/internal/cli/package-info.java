/** Connects {@code tilery farm} to Spark. */
@NullMarked
package org.tilery.spark.internal.cli;

import org.jspecify.annotations.NullMarked;
