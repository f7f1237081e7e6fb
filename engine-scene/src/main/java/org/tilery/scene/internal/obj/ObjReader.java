package org.tilery.scene.internal.obj;

import java.io.IOException;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.io.ByteInput;
import org.tilery.scene.internal.io.Contents;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.Text;
import org.tilery.scene.internal.io.TextInput;
import org.tilery.scene.internal.mesh.IntList;
import org.tilery.scene.internal.mesh.Polygons;

/** Reads the statements of a Wavefront OBJ file. */
public final class ObjReader {
    /** Statements that change nothing in a picture. */
    private static final String[] HARMLESS = {
        "g", "o", "vp", "mg", "lod", "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj", "usemap", "maplib"
    };

    private final Source source;
    private final TextInput text;
    private final MaterialLibrary library;
    private final ObjMesh mesh = new ObjMesh();
    private final Indices positions = new Indices("vertex");
    private final Indices uvs = new Indices("texture coordinate");
    private final Indices normals = new Indices("normal");
    private final IntList corners = new IntList(48);
    private final double[] extras = new double[4];
    private int smoothingGroup = Polygons.BY_ANGLE;
    private int unknownLines;

    /** Resolves one kind of index. A positive one may point ahead, so the highest is checked at the end. */
    private final class Indices {
        private final String noun;
        private int defined;
        private int highest;
        private long highestLine;

        Indices(String noun) {
            this.noun = noun;
        }

        void define() throws ModelException {
            if (++defined > Limits.ELEMENTS) {
                throw text.error("there are more than the limit of " + Limits.ELEMENTS + " " + noun + " statements");
            }
        }

        int resolve(int index) throws ModelException {
            if (index > highest) {
                highest = index;
                highestLine = text.line();
            } else if (index == 0 || defined + index < 0) {
                throw text.error(noun + " " + index + " does not exist; "
                        + (index == 0 ? "indices start at 1" : "there are " + defined + " so far"));
            }
            return index > 0 ? index - 1 : defined + index;
        }

        /** Reads an index after a slash. Some exporters write nothing or 0 for none. */
        int readOptional() throws ModelException {
            int index = text.accept('/') && !text.atEndOr('/') ? text.integer() : 0;
            return index == 0 ? Polygons.NONE : resolve(index);
        }

        void check(boolean required) throws ModelException {
            if (highest <= defined) {
                return;
            }
            String cause = noun + " " + highest + " does not exist; the file has " + defined;
            if (required || defined > 0) {
                throw source.error("line " + highestLine, cause);
            }
            source.warn("line " + highestLine + ": " + cause);
        }
    }

    private ObjReader(Source source, TextInput text, MaterialLibrary library) {
        this.source = source;
        this.text = text;
        this.library = library;
    }

    /** Reads the file, with its materials. It becomes one part for each material and kind of primitive. */
    public static Contents read(Source source, References references, ImageQueue images) throws IOException {
        try (ByteInput input = new ByteInput(source.file())) {
            TextInput text = new TextInput(input, source);
            text.allowContinuations();
            return new ObjReader(source, text, new MaterialLibrary(source, references, images)).readAll();
        }
    }

    private Contents readAll() throws IOException {
        while (text.nextLine()) {
            readStatement();
        }
        positions.check(true);
        uvs.check(false);
        normals.check(false);
        if (positions.defined == 0) {
            throw source.error(
                    unknownLines > 0 ? "not an OBJ file: no line of it is a vertex" : "the file has no vertices");
        }
        return Contents.still("OBJ", mesh.build(source, library));
    }

    private void readStatement() throws IOException {
        if (text.accept("v")) {
            readVertex();
        } else if (text.accept("f") || text.accept("fo")) {
            readFace();
        } else if (text.accept("vt")) {
            uvs.define();
            mesh.addUv(text.number(), text.hasValue() ? text.number() : 0);
        } else if (text.accept("vn")) {
            normals.define();
            mesh.addNormal(text.number(), text.number(), text.number());
        } else if (text.accept("s")) {
            smoothingGroup = text.hasNumber() ? (int) Math.abs(text.number()) : text.accept("on") ? 1 : Polygons.FLAT;
        } else if (text.accept("usemtl")) {
            String name = text.rest();
            library.prefetch(name);
            mesh.useMaterial(name);
        } else if (text.accept("mtllib")) {
            library.load(text.rest());
        } else if (text.accept("l")) {
            mesh.addPolyline(readCorners());
        } else if (text.accept("p")) {
            mesh.addPoints(readCorners());
        } else if (text.hasValue()) {
            passOver();
        }
    }

    private void readVertex() throws ModelException {
        positions.define();
        mesh.addPosition(text.number(), text.number(), text.number());
        // One more number is a weight, which only curves use. Three or four are a colour.
        int count = 0;
        while (count < extras.length && text.hasValue()) {
            extras[count++] = text.number();
        }
        if (count >= 3) {
            mesh.colorLastPosition(extras[0], extras[1], extras[2]);
        }
    }

    private void readFace() throws ModelException {
        if (readCorners().size() < 3 * 3) {
            source.warn("faces with fewer than three vertices are left out");
        } else if (mesh.addFace(corners, smoothingGroup) > Limits.ELEMENTS) {
            throw text.error("there are more triangles than the limit of " + Limits.ELEMENTS);
        }
    }

    /** Reads the position, texture coordinate and normal index of each corner on the line. */
    private IntList readCorners() throws ModelException {
        corners.clear();
        while (text.hasValue()) {
            corners.add(positions.resolve(text.integer()));
            corners.add(uvs.readOptional());
            corners.add(normals.readOptional());
            if (corners.size() > 3 * Limits.POLYGON_CORNERS) {
                throw text.error("there are more corners than the limit of " + Limits.POLYGON_CORNERS);
            }
        }
        return corners;
    }

    private void passOver() {
        for (String keyword : HARMLESS) {
            if (text.accept(keyword)) {
                return;
            }
        }
        if (unknownLines++ == 0) {
            source.warn("line " + text.line() + ": " + Text.quote(text.word())
                    + " is not supported; such lines are ignored");
        }
    }
}
