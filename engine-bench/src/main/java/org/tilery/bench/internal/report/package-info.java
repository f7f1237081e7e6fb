/** Results as a table, as CSV and as a web page. */
@NullMarked
package org.tilery.bench.internal.report;

import org.jspecify.annotations.NullMarked;
