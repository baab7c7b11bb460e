package org.plugininventory.internal.cli.app;

/**
 * How far some work has come. Its bar shows no share unless {@code done} is below {@code total}.
 */
record Meter(String text, long done, long total) {}
