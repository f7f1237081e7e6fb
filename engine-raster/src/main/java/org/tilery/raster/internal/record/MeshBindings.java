package org.tilery.raster.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Buffer;
import org.tilery.core.ComponentType;
import org.tilery.core.Limits;
import org.tilery.core.Mesh;
import org.tilery.core.VertexAttribute;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.BufferVersions;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.MeshData;
import org.tilery.raster.internal.command.AttributeBinding;
import org.tilery.raster.internal.command.VertexInput;
import org.tilery.shader.AttributeInfo;
import org.tilery.shader.ScalarType;

/** Matches a mesh's attributes to a program's inputs, and keeps the last few matches with the mesh. */
final class MeshBindings {
    private static final int KEPT = 6;

    private MeshBindings() {}

    /** A match, which holds for as long as the buffers have these versions. */
    private record Match(String signature, VertexInput input, BufferVersions[] buffers, BufferStorage[] versions) {
        boolean isCurrent() {
            for (int i = 0; i < buffers.length; i++) {
                if (buffers[i].current() != versions[i]) {
                    return false;
                }
            }
            return true;
        }
    }

    static VertexInput bind(Mesh mesh, CheckedPipeline pipeline) {
        MeshData data = Handles.open(mesh);
        Match[] known = (Match[]) data.bindings();
        for (int i = 0; known != null && i < known.length; i++) {
            if (known[i].signature == pipeline.inputSignature && known[i].isCurrent()) {
                return known[i].input;
            }
        }
        Match match = new Matcher(data).match(mesh, pipeline);
        List<Match> kept = new ArrayList<>(List.of(match));
        for (int i = 0; known != null && i < known.length && kept.size() < KEPT; i++) {
            if (known[i].isCurrent()) {
                kept.add(known[i]);
            }
        }
        data.bindings(kept.toArray(new Match[0]));
        return match.input;
    }

    private static final class Matcher {
        private final MeshData mesh;
        private final @Nullable AttributeBinding[] attributes = new AttributeBinding[Limits.MAX_ATTRIBUTES];
        private final List<BufferVersions> buffers = new ArrayList<>();
        private final List<BufferStorage> versions = new ArrayList<>();

        Matcher(MeshData mesh) {
            this.mesh = mesh;
        }

        Match match(Mesh shape, CheckedPipeline pipeline) {
            int locations = 0;
            for (AttributeInfo input : pipeline.state.program().attributes()) {
                if (input.used()) {
                    bindInput(input);
                    locations = Math.max(
                            locations,
                            input.location() + input.length() * input.type().columns());
                }
            }
            VertexInput.Indices indices = null;
            if (mesh.indices != null) {
                int count = (mesh.indices.size() - mesh.indexOffset) / mesh.indexType.bytes();
                indices = new VertexInput.Indices(capture(mesh.indices), mesh.indexType, mesh.indexOffset, count);
            }
            return new Match(
                    pipeline.inputSignature,
                    new VertexInput(
                            shape.topology(), shape.patchVertices(), Arrays.copyOf(attributes, locations), indices),
                    buffers.toArray(new BufferVersions[0]),
                    versions.toArray(new BufferStorage[0]));
        }

        /** A matrix or an array comes either as one attribute with all its components, or as one for each location. */
        private void bindInput(AttributeInfo input) {
            int locations = input.length() * input.type().columns();
            int rows = input.type().rows();
            VertexAttribute named = mesh.byName.get(input.name());
            VertexAttribute first = named != null ? named : at(input, 0);
            boolean whole = locations > 1
                    && (named != null || first.size() > 4 || mesh.byLocation[input.location() + 1] == null);
            if (whole ? first.size() != locations * rows : first.size() > 4) {
                throw new IllegalArgumentException("the attribute '" + input.name() + "' (" + input.type() + ") takes "
                        + locations * rows + " components, but the mesh gives it " + first.size());
            }
            for (int i = 0; i < locations; i++) {
                VertexAttribute source = whole || i == 0 ? first : at(input, i);
                int size = whole ? rows : Math.min(4, source.size());
                attributes[input.location() + i] = bind(input, source, size, whole ? i * rows : 0);
            }
        }

        private VertexAttribute at(AttributeInfo input, int part) {
            VertexAttribute attribute = mesh.byLocation[input.location() + part];
            if (attribute == null) {
                throw new IllegalArgumentException(
                        "the mesh lacks the attribute '" + input.name() + "' (" + input.type()
                                + ", location " + (input.location() + part) + "): add it with Mesh.Builder.attribute"
                                + (mesh.byName.isEmpty()
                                        ? ""
                                        : "; by name the mesh has " + new TreeSet<>(mesh.byName.keySet())));
            }
            return attribute;
        }

        private AttributeBinding bind(AttributeInfo input, VertexAttribute source, int size, int firstComponent) {
            ComponentType type = source.type();
            if (input.type().scalar() != ScalarType.FLOAT && (!type.isInteger() || source.normalized())) {
                throw new IllegalArgumentException("the attribute '" + input.name() + "' is declared " + input.type()
                        + ", but the mesh gives it " + (source.normalized() ? "normalized " : "") + type
                        + ": give it plain integers");
            }
            boolean constant = source.divisor() == Integer.MAX_VALUE && source.elements() == 1;
            return new AttributeBinding(
                    capture(source.buffer()),
                    type,
                    size,
                    source.normalized(),
                    source.offset() + firstComponent * type.bytes(),
                    constant ? 0 : source.stride(),
                    constant ? 0 : source.divisor(),
                    constant ? Integer.MAX_VALUE : source.elements());
        }

        private BufferStorage capture(Buffer buffer) {
            int seen = buffers.indexOf(Handles.open(buffer));
            if (seen >= 0) {
                return versions.get(seen);
            }
            BufferStorage version = Handles.open(buffer).capture();
            buffers.add(Handles.open(buffer));
            versions.add(version);
            return version;
        }
    }
}
