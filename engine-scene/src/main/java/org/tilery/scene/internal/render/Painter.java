package org.tilery.scene.internal.render;

import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.tilery.raster.DrawRange;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.raster.Uniforms;
import org.tilery.scene.Geometry;
import org.tilery.scene.Part;
import org.tilery.scene.internal.cull.Viewpoint;
import org.tilery.scene.internal.index.Batch;
import org.tilery.scene.internal.index.Placed;

/** Issues the draw for one batch, as one viewpoint sees it. Matrices are multiplied in doubles, and rounded last. */
final class Painter {
    /** Beyond this power of two, squares of distances would leave the range of floats. */
    private static final int SAFE_EXPONENT = 12;

    private final Resources resources;
    private final Viewpoint viewpoint;
    private final int pointSize;
    private final double scale;
    private final Matrix4d view;
    private final Matrix4d viewProjection;
    private final Matrix4d model = new Matrix4d();
    private final Matrix4d product = new Matrix4d();
    private final Matrix3d normal = new Matrix3d();
    private final float[] mvp = new float[16];
    private final float[] matrix4 = new float[16];
    private final float[] matrix3 = new float[9];
    private final double[] matrix3Exact = new double[9];
    private final float[] box = new float[6];
    private String lighting = "";
    private int boundedFrom = Integer.MAX_VALUE;

    Painter(Resources resources, Viewpoint viewpoint, int pointSize) {
        this.resources = resources;
        this.viewpoint = viewpoint;
        this.pointSize = pointSize;
        boolean perspective = viewpoint.camera().isPerspective();
        int exponent = Math.getExponent(
                perspective
                        ? viewpoint.camera().near()
                        : viewpoint.camera().far() - viewpoint.camera().near());
        scale = Math.abs(exponent) > SAFE_EXPONENT ? Math.scalb(1.0, -exponent) : 1;
        view = new Matrix4d(viewpoint.view()).scaleLocal(scale);
        // Clip coordinates may all be multiplied by one factor, and this one keeps w near 1.
        double w = perspective ? scale : 1;
        viewProjection = new Matrix4d().scaling(w).m33(w).mul(viewpoint.viewProjection());
    }

    Viewpoint viewpoint() {
        return viewpoint;
    }

    /** Returns the view-space units in one unit of the world. It is 1 unless the scene is tiny or huge. */
    double scale() {
        return scale;
    }

    /** Returns the matrix from the world to the view space that shaders work in. */
    Matrix4dc view() {
        return view;
    }

    /** Sets the definitions that describe the frame's lighting. */
    void setLighting(String definitions) {
        lighting = definitions;
    }

    /** Makes draws of at least so many triangles carry their bounds, so that the device can drop the hidden ones. */
    void boundFrom(int triangles) {
        boundedFrom = triangles;
    }

    void draw(RenderPass pass, Mode mode, Placed owner, Batch batch) {
        Part part = batch.part();
        Prepared prepared = resources.prepared(batch);
        Prepared.Binding binding = prepared.binding(resources, part, mode, lighting);
        boolean mirrored = owner.isMirrored() != viewpoint.isMirrored();
        Vector3dc origin = prepared.shape.origin();
        owner.world().translate(origin, model);
        viewProjection.mul(model, product).get(mvp);
        if (part.material().program() != null && mode.shades()) {
            setDeclared(binding.uniforms);
        } else {
            setBuiltIn(binding.uniforms, mode, part, mirrored);
        }
        int corners = part.geometry().kind().corners();
        // The box does not hold the width of a point or a line.
        if (batch.count() >= boundedFrom && corners == 3 && mode != Mode.WIRE) {
            for (int axis = 0; axis < 3; axis++) {
                box[axis] = (float) (batch.bounds().min().get(axis) - origin.get(axis));
                box[3 + axis] = (float) (batch.bounds().max().get(axis) - origin.get(axis));
            }
            pass.bounds(box, mvp);
        }
        Pipeline pipeline = binding.pipeline(resources, mode, part, mirrored);
        pass.use(binding.uniforms);
        if (batch.clusters() == null) {
            pass.draw(pipeline, prepared.shape.mesh());
        } else {
            pass.draw(pipeline, prepared.shape.mesh(), DrawRange.of(corners * batch.first(), corners * batch.count()));
        }
    }

    private void setBuiltIn(Uniforms uniforms, Mode mode, Part part, boolean mirrored) {
        uniforms.uniform("uMvp", mvp);
        if (part.geometry().kind() == Geometry.Kind.POINTS) {
            uniforms.uniform("uPointSize", pointSize);
        }
        if (mode.shades() || mode == Mode.DEPTH_PICTURE) {
            uniforms.uniform("uModelView", view.mul(model, product).get(matrix4))
                    .uniform("uNormalMatrix", normalMatrix())
                    .uniform("uHandedness", mirrored ? -1f : 1f);
        }
    }

    private void setDeclared(Uniforms uniforms) {
        view.mul(model, product);
        setIfDeclared(uniforms, "uMvp", mvp);
        setIfDeclared(uniforms, "uModelView", product.get(matrix4));
        setIfDeclared(uniforms, "uNormalMatrix", normalMatrix());
        setIfDeclared(uniforms, "uModel", model.get(matrix4));
    }

    private static void setIfDeclared(Uniforms uniforms, String name, float[] value) {
        if (uniforms.declares(name)) {
            uniforms.uniform(name, value);
        }
    }

    /**
     * Returns the normal matrix of the current product. Cofactors are the inverse transpose but for a factor, and they
     * exist even where a scale of zero flattens the node.
     */
    private float[] normalMatrix() {
        product.cofactor3x3(normal).get(matrix3Exact);
        double squares = 0;
        for (double value : matrix3Exact) {
            squares += value * value;
        }
        double factor = (product.determinant3x3() < 0 ? -1 : 1) * Math.sqrt(3 / squares);
        for (int i = 0; i < matrix3.length; i++) {
            matrix3[i] = (float) (matrix3Exact[i] * factor);
        }
        return matrix3;
    }
}
