package org.tilery.samples.depth;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.Compare;
import org.tilery.core.Framebuffer;
import org.tilery.core.FrontFace;
import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Prop;
import org.tilery.scene.Shapes;

/** Two uses of the stencil, with a bit each: one keeps a reflection inside its mirror, and one draws an outline. */
public final class StencilMirror implements Sample {
    private static final int MIRROR = 1;
    private static final int SELECTED = 2;

    private final Context context;
    private final Framebuffer target;
    private final Prop mirror = Prop.at(Meshes.of(Shapes.plane(6.4, 4.4)), 0x4f8fb8, 0, 0, 0.7);
    private final Prop knot = Prop.at(Meshes.of(Meshes.knot(2, 3, 0.32, 200, 24)), 0xe5484d, 0, 0, 0);
    private final List<Prop> others = List.of(
            Prop.at(Meshes.of(Shapes.sphere(0.65, 48)), 0x2fb58f, -2.3, 0.65, 0.9),
            Prop.at(Meshes.of(Shapes.box(0.9, 2, 0.9)), 0x9460d9, 2.4, 1, 0.2));

    private final Pipeline markMirror = lit().stencil(mark(MIRROR))
            .colorMask(false, false, false, false)
            .depthWrite(false)
            .build();
    // Mirroring turns the triangles' winding round.
    private final Pipeline reflected = lit().stencil(
                    Stencil.of(Compare.EQUAL, MIRROR).withMask(MIRROR))
            .frontFace(FrontFace.CW)
            .build();
    private final Pipeline glass = lit().blend(
                    Blend.of(BlendFactor.CONSTANT_ALPHA, BlendFactor.ONE_MINUS_CONSTANT_ALPHA)
                            .withConstant(0, 0, 0, 0.42f))
            .build();
    private final Pipeline plain = lit().build();
    private final Pipeline selected = lit().stencil(mark(SELECTED)).build();
    private final Pipeline outline = Pipeline.builder(Glsl.program(StencilMirror.class, "outline.vert", "outline.frag"))
            .stencil(Stencil.of(Compare.NOTEQUAL, SELECTED).withMask(SELECTED))
            .build();

    public StencilMirror(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
    }

    private static Pipeline.Builder lit() {
        return Glsl.solid(StencilMirror.class, "surface.vert", "surface.frag");
    }

    private static Stencil mark(int bit) {
        return Stencil.of(Compare.ALWAYS, bit)
                .withWriteMask(bit)
                .withOps(StencilOp.KEEP, StencilOp.KEEP, StencilOp.REPLACE);
    }

    @Override
    public void draw(float seconds) {
        Eye eye = Eye.orbit(target, 18, 24, 10.2f, 0.45f);
        knot.model()
                .translation(0, 1.35f, 0)
                .rotateY(0.5f * seconds)
                .rotateZ(0.52f)
                .scale(0.8f);
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            eye.setOn(pass);
            mirror.draw(pass, markMirror);

            // The reflection is the same world, seen by an eye below the mirror.
            new Eye(eye.position().mul(1, -1, 1, new Vector3f()), new Matrix4f(eye.viewProjection()).scale(1, -1, 1))
                    .setOn(pass);
            others.forEach(prop -> prop.draw(pass, reflected));
            knot.draw(pass, reflected);

            eye.setOn(pass);
            mirror.draw(pass, glass);
            others.forEach(prop -> prop.draw(pass, plain));

            // A swollen copy shows only where the knot itself left no mark.
            knot.draw(pass, selected);
            knot.draw(pass, outline);
        }
    }
}
