package org.tilery.scene.internal.ply;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.Geometry.Kind;
import org.tilery.scene.Material;
import org.tilery.scene.ModelException;
import org.tilery.scene.Part;
import org.tilery.scene.Rgb;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.io.ByteInput;
import org.tilery.scene.internal.io.Contents;
import org.tilery.scene.internal.io.Defaults;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.TextInput;
import org.tilery.scene.internal.mesh.Corners;
import org.tilery.scene.internal.mesh.FloatList;
import org.tilery.scene.internal.mesh.IntList;
import org.tilery.scene.internal.mesh.MeshData;
import org.tilery.scene.internal.mesh.Polygons;
import org.tilery.scene.internal.mesh.Positions;
import org.tilery.scene.internal.mesh.Vectors;
import org.tilery.scene.internal.mesh.Welder;
import org.tilery.scene.internal.ply.PlyHeader.Element;
import org.tilery.scene.internal.ply.PlyHeader.Encoding;

/** Reads PLY: vertices, and any faces, strips and edges between them. Vertices alone are a point cloud. */
public final class PlyReader {
    private final Source source;
    private final int vertexCount;
    private final Positions positions;
    private final FloatList normals = new FloatList(0);
    private final FloatList vertexUvs = new FloatList(0);
    private final FloatList cornerUvs = new FloatList(0);
    private final IntList edges = new IntList(0);
    private final Polygons faces = new Polygons(1024);
    private final boolean hasNormals;
    private final boolean hasUvs;
    private float @Nullable [] vertexColors;
    /** A colour for each triangle. */
    private float @Nullable [] faceColors;

    private PlyReader(Source source, Element vertices) {
        this.source = source;
        vertexCount = vertices.count();
        positions = new Positions(vertexCount);
        hasNormals = normalColumns(vertices) != null;
        hasUvs = uvColumns(vertices) != null;
    }

    /** Reads the file. */
    public static Contents read(Source source, References references, ImageQueue images) throws IOException {
        try (ByteInput input = new ByteInput(source.file())) {
            TextInput text = new TextInput(input, source);
            PlyHeader header = new PlyHeader(text);
            boolean binary = header.encoding() != Encoding.TEXT;
            if (binary) {
                text.endHeader();
            }
            header.checkCounts(source, input.size() - (binary ? input.offset() : 0));
            String textureName = header.texture();
            ImageQueue.Ticket texture = textureName == null
                    ? null
                    : images.request(references, References.folderOf(source.file()), textureName);
            Element vertices = vertexElement(source, header);
            PlyReader reader = new PlyReader(source, vertices);
            for (Element element : header.elements()) {
                reader.readElement(
                        element,
                        element.line() == vertices.line(),
                        new PlyRows(source, input, text, header.encoding(), element));
            }
            List<Part> parts = reader.parts(texture == null ? null : texture.get());
            return Contents.still(
                    binary ? "binary PLY" : "text PLY",
                    reader.positions.node(source).setParts(parts));
        }
    }

    private static Element vertexElement(Source source, PlyHeader header) throws ModelException {
        for (Element element : header.elements()) {
            if (element.name().equals("vertex") && element.count() > 0) {
                if (element.column(false, "x") < 0 || element.column(false, "y") < 0) {
                    throw source.error("line " + element.line(), "the vertices have no properties x and y");
                }
                return element;
            }
        }
        throw source.error("the file has no vertices");
    }

    private static int @Nullable [] normalColumns(Element element) {
        return allOrNone(
                element.column(false, "nx", "normal_x"),
                element.column(false, "ny", "normal_y"),
                element.column(false, "nz", "normal_z"));
    }

    private static int @Nullable [] uvColumns(Element element) {
        return allOrNone(
                element.column(false, "s", "u", "texture_u", "texture_s"),
                element.column(false, "t", "v", "texture_v", "texture_t"));
    }

    private static int @Nullable [] allOrNone(int... columns) {
        for (int column : columns) {
            if (column < 0) {
                return null;
            }
        }
        return columns;
    }

    private void readElement(Element element, boolean isVertices, PlyRows rows) throws IOException {
        int list = element.column(true, "vertex_indices", "vertex_index");
        int[] ends = allOrNone(element.column(false, "vertex1"), element.column(false, "vertex2"));
        if (isVertices) {
            readVertices(element, rows);
        } else if (element.name().equals("face") && element.count() > 0) {
            if (list < 0) {
                throw source.error("line " + element.line(), "the faces have no list vertex_indices");
            }
            readFaces(element, rows, list);
        } else {
            while (rows.next()) {
                if (element.name().equals("tristrips") && list >= 0) {
                    addStrips(rows, list);
                } else if (element.name().equals("edge") && ends != null) {
                    edges.add(vertex(rows, rows.value(ends[0])));
                    edges.add(vertex(rows, rows.value(ends[1])));
                }
            }
        }
    }

    private void readVertices(Element element, PlyRows rows) throws IOException {
        int x = element.column(false, "x");
        int y = element.column(false, "y");
        int z = element.column(false, "z");
        int[] normal = normalColumns(element);
        int[] uv = uvColumns(element);
        PlyColors colors = new PlyColors(element);
        while (rows.next()) {
            positions.add(rows.value(x), rows.value(y), z < 0 ? 0 : rows.value(z));
            for (int i = 0; normal != null && i < 3; i++) {
                normals.add((float) rows.value(normal[i]));
            }
            if (uv != null) {
                vertexUvs.add((float) rows.value(uv[0]));
                vertexUvs.add((float) (1 - rows.value(uv[1])));
            }
            colors.add(rows);
        }
        vertexColors = colors.take();
    }

    private void readFaces(Element element, PlyRows rows, int list) throws IOException {
        int uvList = element.column(true, "texcoord");
        PlyColors colors = new PlyColors(element);
        while (rows.next()) {
            int corners = rows.length(list);
            if (corners < 3) {
                source.warn("faces with fewer than three vertices are left out");
                continue;
            }
            boolean mapped = !hasUvs && uvList >= 0 && rows.length(uvList) == 2 * corners;
            for (int i = 0; i < corners; i++) {
                addCorner(vertex(rows, rows.value(list, i)), mapped ? cornerUvs.size() / 2 : Polygons.NONE);
                if (mapped) {
                    cornerUvs.add((float) rows.value(uvList, 2 * i));
                    cornerUvs.add((float) (1 - rows.value(uvList, 2 * i + 1)));
                }
                if (i >= 2) {
                    colors.add(rows);
                }
            }
            closeFace(rows);
        }
        faceColors = colors.take();
    }

    /** Adds triangle strips, which -1 parts. */
    private void addStrips(PlyRows rows, int list) throws ModelException {
        int run = 0;
        for (int i = 0; i < rows.length(list); i++) {
            run = rows.value(list, i) < 0 ? 0 : run + 1;
            if (run >= 3) {
                addCorner(vertex(rows, rows.value(list, i - 1 - run % 2)), Polygons.NONE);
                addCorner(vertex(rows, rows.value(list, i - 2 + run % 2)), Polygons.NONE);
                addCorner(vertex(rows, rows.value(list, i)), Polygons.NONE);
                closeFace(rows);
            }
        }
    }

    private void addCorner(int vertex, int ownUv) {
        faces.corner(vertex, hasUvs ? vertex : ownUv, hasNormals ? vertex : Polygons.NONE);
    }

    private void closeFace(PlyRows rows) throws ModelException {
        faces.close(Polygons.BY_ANGLE);
        if (faces.triangleCount() > Limits.ELEMENTS) {
            throw rows.error("there are more triangles than the limit of " + Limits.ELEMENTS);
        }
    }

    private int vertex(PlyRows rows, double index) throws ModelException {
        if (!(index >= 0 && index < vertexCount) || index != (int) index) {
            throw rows.error("vertex " + (index == (long) index ? Long.toString((long) index) : index)
                    + " does not exist; the file has " + vertexCount);
        }
        return (int) index;
    }

    private List<Part> parts(@Nullable Bitmap texture) {
        float[] points = positions.take();
        List<Part> parts = new ArrayList<>();
        if (faces.triangleCount() > 0) {
            parts.add(part(surface(points), texture));
        }
        if (edges.size() > 0) {
            parts.add(part(new MeshData(Kind.LINES, points, edges.take()).put(Attribute.COLOR, vertexColors), null));
        }
        if (parts.isEmpty()) {
            float[] given = normals.take();
            MeshData cloud = new MeshData(Kind.POINTS, points, MeshData.sequence(vertexCount))
                    .put(Attribute.COLOR, vertexColors)
                    .put(Attribute.NORMAL, hasNormals && Vectors.allUsable(given) ? given : null);
            parts.add(part(cloud, null));
        }
        return parts;
    }

    private MeshData surface(float[] points) {
        Corners corners = faces.triangulate(points, source);
        MeshData mesh =
                Welder.weld(corners, points, (hasUvs ? vertexUvs : cornerUvs).take(), normals.take(), vertexColors);
        if (vertexColors != null || faceColors == null || faceColors.length != 4L * faces.triangleCount()) {
            return mesh;
        }
        int[] faceOfCorner = new int[mesh.indices().length];
        for (int corner = 0; corner < faceOfCorner.length; corner++) {
            faceOfCorner[corner] = corner / 3;
        }
        return mesh.select(mesh.indices(), MeshData.sequence(faceOfCorner.length))
                .put(Attribute.COLOR, MeshData.gather(faceColors, 4, faceOfCorner));
    }

    private static Part part(MeshData mesh, @Nullable Bitmap texture) {
        Material.Builder material = Defaults.material();
        float[] colors = mesh.get(Attribute.COLOR);
        if (texture != null && mesh.get(Attribute.UV0) != null) {
            material.baseColor(Rgb.WHITE).texture(TextureSlot.BASE_COLOR, TextureMap.of(texture));
            // Beside a texture, colours are what the scanner or MeshLab left behind.
            mesh.remove(Attribute.COLOR);
        } else if (colors != null) {
            material.baseColor(Rgb.WHITE)
                    .alphaMode(isOpaque(colors) ? Material.AlphaMode.OPAQUE : Material.AlphaMode.BLEND);
        }
        return Part.of(mesh.toGeometry(), material.build());
    }

    private static boolean isOpaque(float[] colors) {
        for (int i = 3; i < colors.length; i += 4) {
            if (colors[i] < 0.99f) {
                return false;
            }
        }
        return true;
    }
}
