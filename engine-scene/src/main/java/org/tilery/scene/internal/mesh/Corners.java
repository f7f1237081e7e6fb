package org.tilery.scene.internal.mesh;

import org.jspecify.annotations.Nullable;

/** Triangles whose corners index positions, texture coordinates and normals separately. */
public final class Corners {
    private final int[] positions;
    private final int @Nullable [] uvs;
    private final int @Nullable [] normals;
    private final int @Nullable [] groups;

    Corners(int[] positions, int @Nullable [] uvs, int @Nullable [] normals, int @Nullable [] groups) {
        this.positions = positions;
        this.uvs = uvs;
        this.normals = normals;
        this.groups = groups;
    }

    /** Returns each corner's position index. */
    public int[] positions() {
        return positions;
    }

    /** Returns these corners with or without their texture coordinates and normals. */
    public Corners keeping(boolean keepUvs, boolean keepNormals) {
        return new Corners(positions, keepUvs ? uvs : null, keepNormals ? normals : null, groups);
    }

    boolean hasUvs() {
        return uvs != null;
    }

    int uv(int corner) {
        return uvs == null ? Polygons.NONE : uvs[corner];
    }

    int normal(int corner) {
        return normals == null ? Polygons.NONE : normals[corner];
    }

    int group(int corner) {
        return groups == null ? Polygons.BY_ANGLE : groups[corner / 3];
    }

    /** Returns whether every triangle is flat, with no normal given, so that the mesh needs none. */
    boolean allFlat() {
        if (normals != null || groups == null) {
            return false;
        }
        for (int group : groups) {
            if (group != Polygons.FLAT) {
                return false;
            }
        }
        return true;
    }
}
