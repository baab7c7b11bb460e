package org.plugininventory.internal.report.html;

/**
 * What the app adds to a report that it serves.
 *
 * @param head trusted HTML for the end of the head
 * @param banner trusted HTML for the start of the body
 * @param settleAction where "Same plugin" and "Not the same" post the fields {@code plugin}, {@code
 *     installed} and {@code same}
 */
public record Embedding(Markup head, Markup banner, String settleAction) {}
