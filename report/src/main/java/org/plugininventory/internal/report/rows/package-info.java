/** The audit as rows, whose columns are declared once for SQLite and CSV. */
@NullMarked
package org.plugininventory.internal.report.rows;

import org.jspecify.annotations.NullMarked;
