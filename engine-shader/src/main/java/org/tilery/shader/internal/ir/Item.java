package org.tilery.shader.internal.ir;

/** An entry of a {@link Region}: one operation, or a nested region. */
public sealed interface Item permits Value, Region {}
