/** What the driver plans, and what executors do with it. */
@NullMarked
package org.tilery.spark.internal;

import org.jspecify.annotations.NullMarked;
