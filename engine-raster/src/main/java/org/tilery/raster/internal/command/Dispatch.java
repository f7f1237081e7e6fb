package org.tilery.raster.internal.command;

import org.tilery.shader.internal.link.LinkedProgram;

/** One run of a compute shader, over 1 to 65,535 work groups along each axis. */
public record Dispatch(
        LinkedProgram program, int[] uniforms, Resources resources, int groupsX, int groupsY, int groupsZ) {}
