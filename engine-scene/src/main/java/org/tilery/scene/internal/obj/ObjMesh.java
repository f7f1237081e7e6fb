package org.tilery.scene.internal.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.Geometry.Kind;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.internal.image.Srgb;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.mesh.Corners;
import org.tilery.scene.internal.mesh.FloatList;
import org.tilery.scene.internal.mesh.IntList;
import org.tilery.scene.internal.mesh.MeshData;
import org.tilery.scene.internal.mesh.Polygons;
import org.tilery.scene.internal.mesh.Positions;
import org.tilery.scene.internal.mesh.Tangents;
import org.tilery.scene.internal.mesh.Welder;

/** The geometry of an OBJ file as it is read, and its division into parts. */
final class ObjMesh {
    /** What is drawn in one material. */
    private static final class Group {
        /** Where each run of its triangles starts and ends. */
        final IntList runs = new IntList(0);

        final IntList lines = new IntList(0);
        final IntList points = new IntList(0);
        int triangles;
    }

    private final Positions positions = new Positions(1024);
    private final FloatList colors = new FloatList(0);
    private final FloatList uvs = new FloatList(0);
    private final FloatList normals = new FloatList(0);
    private final Polygons faces = new Polygons(1024);
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private Group group = new Group();
    private int runStart;
    private boolean hasPrimitives;

    ObjMesh() {
        groups.put("", group);
    }

    void addPosition(double x, double y, double z) {
        positions.add(x, y, z);
    }

    void colorLastPosition(double red, double green, double blue) {
        colors.padTo(4 * (positions.count() - 1), Float.NaN);
        colors.add((float) red);
        colors.add((float) green);
        colors.add((float) blue);
        colors.add(Float.NaN);
    }

    void addUv(double u, double v) {
        uvs.add((float) u);
        uvs.add((float) (1 - v));
    }

    void addNormal(double x, double y, double z) {
        normals.add((float) x);
        normals.add((float) y);
        normals.add((float) z);
    }

    /** Adds a face from three indices for each corner, and returns how many triangles there are now. */
    int addFace(IntList corners, int smoothingGroup) {
        for (int i = 0; i < corners.size(); i += 3) {
            faces.corner(corners.get(i), corners.get(i + 1), corners.get(i + 2));
        }
        faces.close(smoothingGroup);
        hasPrimitives = true;
        return faces.triangleCount();
    }

    void addPolyline(IntList corners) {
        for (int i = 3; i < corners.size(); i += 3) {
            group.lines.add(corners.get(i - 3));
            group.lines.add(corners.get(i));
            hasPrimitives = true;
        }
    }

    void addPoints(IntList corners) {
        for (int i = 0; i < corners.size(); i += 3) {
            group.points.add(corners.get(i));
            hasPrimitives = true;
        }
    }

    void useMaterial(String name) {
        endRun();
        group = groups.computeIfAbsent(name, unused -> new Group());
    }

    private void endRun() {
        if (faces.triangleCount() > runStart) {
            group.runs.add(runStart);
            group.runs.add(faces.triangleCount());
            group.triangles += faces.triangleCount() - runStart;
            runStart = faces.triangleCount();
        }
    }

    Node build(Source source, MaterialLibrary library) throws IOException {
        endRun();
        float[] linearColors = takeColors();
        float[] points = positions.take();
        if (!hasPrimitives) {
            MeshData cloud = new MeshData(Kind.POINTS, points, MeshData.sequence(points.length / 3))
                    .put(Attribute.NORMAL, normals.size() == points.length ? normals.take() : null)
                    .put(Attribute.COLOR, linearColors);
            return positions.node(source).setParts(List.of(part(cloud, "", library)));
        }
        MeshData surface = weld(faces.triangulate(points, source), points, linearColors);
        MeshData lines = new MeshData(Kind.LINES, points, new int[0]).put(Attribute.COLOR, linearColors);
        MeshData dots = new MeshData(Kind.POINTS, points, new int[0]).put(Attribute.COLOR, linearColors);
        int[] scratch = new int[Math.max(surface.vertexCount(), points.length / 3)];
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, Group> entry : groups.entrySet()) {
            Group used = entry.getValue();
            if (used.triangles > 0) {
                boolean all = used.triangles == faces.triangleCount();
                parts.add(part(
                        all ? surface : surface.subset(trianglesOf(used, surface), scratch), entry.getKey(), library));
            }
            if (used.lines.size() > 0) {
                parts.add(part(lines.subset(used.lines.take(), scratch), entry.getKey(), library));
            }
            if (used.points.size() > 0) {
                parts.add(part(dots.subset(used.points.take(), scratch), entry.getKey(), library));
            }
        }
        return positions.node(source).setParts(parts);
    }

    private MeshData weld(Corners corners, float[] points, float @Nullable [] linearColors) {
        // Some exporters write indices for texture coordinates or normals, and then none of those.
        return Welder.weld(
                corners.keeping(uvs.size() > 0, normals.size() > 0), points, uvs.take(), normals.take(), linearColors);
    }

    private static int[] trianglesOf(Group group, MeshData surface) {
        int[] indices = new int[3 * group.triangles];
        int at = 0;
        for (int run = 0; run < group.runs.size(); run += 2) {
            int length = 3 * (group.runs.get(run + 1) - group.runs.get(run));
            System.arraycopy(surface.indices(), 3 * group.runs.get(run), indices, at, length);
            at += length;
        }
        return indices;
    }

    private static Part part(MeshData mesh, String materialName, MaterialLibrary library) throws IOException {
        Material material =
                library.material(materialName, mesh.get(Attribute.COLOR) != null, mesh.get(Attribute.UV0) != null);
        boolean bumpy = mesh.kind() == Kind.TRIANGLES && material.textures().containsKey(TextureSlot.NORMAL);
        return Part.of((bumpy ? Tangents.add(mesh, Attribute.UV0) : mesh).toGeometry(), material);
    }

    /** Returns the colours in linear light. A file's run up to 1 or up to 255; NaN stands for one that it lacks. */
    private float @Nullable [] takeColors() {
        if (colors.size() == 0) {
            return null;
        }
        colors.padTo(4 * positions.count(), Float.NaN);
        float[] values = colors.take();
        double scale = 1;
        for (float value : values) {
            scale = value >= 2 ? 1 / 255.0 : scale;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isNaN(values[i]) ? 1 : Srgb.decode(values[i] * scale);
        }
        return values;
    }
}
