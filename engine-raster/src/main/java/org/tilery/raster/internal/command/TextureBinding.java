package org.tilery.raster.internal.command;

import org.tilery.core.Sampler;
import org.tilery.core.internal.TextureStorage;

/**
 * What a sampler uniform reads. The texture fits the uniform's shape and type, the sampler's base level exists, and the
 * sampler of a shadow type has a comparison. Other types ignore a comparison, and integer formats ignore the filters.
 */
public record TextureBinding(TextureStorage storage, Sampler sampler) {}
