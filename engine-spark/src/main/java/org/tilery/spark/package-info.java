/** Renders many models, an animation's frames or a poster on Apache Spark: see {@link org.tilery.spark.FarmJob}. */
@NullMarked
package org.tilery.spark;

import org.jspecify.annotations.NullMarked;
