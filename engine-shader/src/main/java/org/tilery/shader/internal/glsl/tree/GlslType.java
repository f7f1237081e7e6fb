package org.tilery.shader.internal.glsl.tree;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.TextureShape;
import org.tilery.shader.ValueType;
import org.tilery.shader.internal.glsl.preprocess.Token;

/**
 * A GLSL type. A value is a flat list of scalars, in which a sampler, image or counter is one integer. An array, a
 * structure, a matrix or a vector is made of numbered <em>parts</em>.
 *
 * <p>Types are immutable but for an array declared without a size, which learns it later. Each such declaration has its
 * own instance, so all the expressions that refer to the array learn the size with it.
 */
public final class GlslType {
    /** The families of types. */
    public enum Kind {
        VOID,
        NUMERIC,
        SAMPLER,
        IMAGE,
        COUNTER,
        STRUCT,
        ARRAY
    }

    /** A member of a structure or of a block. */
    public record Field(Token name, GlslType type, Qualifiers qualifiers) {}

    private static final GlslType[] NUMERIC = numericTypes();

    public static final GlslType VOID = new GlslType(Kind.VOID, "void", ScalarType.INT, 0, 0);
    public static final GlslType COUNTER = new GlslType(Kind.COUNTER, "atomic_uint", ScalarType.UINT, 1, 1);
    public static final GlslType FLOAT = vector(ScalarType.FLOAT, 1);
    public static final GlslType INT = vector(ScalarType.INT, 1);
    public static final GlslType UINT = vector(ScalarType.UINT, 1);
    public static final GlslType BOOL = vector(ScalarType.BOOL, 1);

    private final Kind kind;
    private final String name;
    private final ScalarType scalar;
    private final int columns;
    private final int rows;
    private TextureShape shape = TextureShape.D2;
    private List<Field> fields = List.of();
    private Map<String, Integer> fieldNumbers = Map.of();
    private @Nullable GlslType element;

    /** For a structure whose members all have sizes: where each starts, and then the total. */
    private int @Nullable [] offsets;

    private int length;
    private int highestIndex = -1;
    private boolean runtimeSized;
    private int depth;

    /** A bit for each kind that occurs anywhere in this type, and above those one for each scalar type of a number. */
    private int contents;

    private GlslType(Kind kind, String name, ScalarType scalar, int columns, int rows) {
        this.kind = kind;
        this.name = name;
        this.scalar = scalar;
        this.columns = columns;
        this.rows = rows;
        this.contents = bit(kind) | (kind == Kind.NUMERIC ? bit(scalar) : 0);
    }

    /** A vector, or a scalar if the size is 1. */
    public static GlslType vector(ScalarType scalar, int size) {
        return numeric(scalar, 1, size);
    }

    public static GlslType numeric(ScalarType scalar, int columns, int rows) {
        return NUMERIC[scalar.ordinal() * 16 + (columns - 1) * 4 + rows - 1];
    }

    /** A sampler or an image. */
    public static GlslType texture(Kind kind, String name, ScalarType result, TextureShape shape) {
        GlslType type = new GlslType(kind, name, result, 1, 1);
        type.shape = shape;
        return type;
    }

    /** A structure, or the members of a block. */
    public static GlslType struct(String name, List<Field> fields) {
        GlslType type = new GlslType(Kind.STRUCT, name, ScalarType.INT, 0, 0);
        type.fields = List.copyOf(fields);
        type.fieldNumbers = new HashMap<>();
        int[] offsets = new int[fields.size() + 1];
        boolean sized = true;
        for (int i = 0; i < fields.size(); i++) {
            GlslType member = fields.get(i).type;
            type.fieldNumbers.put(fields.get(i).name.text(), i);
            type.absorb(member);
            offsets[i + 1] = offsets[i] + member.components();
            sized &= !member.isUnsized();
        }
        type.offsets = sized ? offsets : null;
        return type;
    }

    /** An array of this type; a length of 0 leaves it unsized. */
    public GlslType array(int elements) {
        GlslType type = new GlslType(Kind.ARRAY, name, scalar, 0, 0);
        type.element = this;
        type.length = elements;
        type.absorb(this);
        return type;
    }

    public Kind kind() {
        return kind;
    }

    /** The type of a number's components, or of what a sampler or image gives. */
    public ScalarType scalar() {
        return scalar;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public TextureShape shape() {
        return shape;
    }

    public List<Field> fields() {
        return fields;
    }

    /** The number of a member, or -1. */
    public int fieldNumber(String fieldName) {
        return fieldNumbers.getOrDefault(fieldName, -1);
    }

    public GlslType element() {
        return requireNonNull(element);
    }

    /** This type without any of its array dimensions. */
    public GlslType innermost() {
        return isArray() ? element().innermost() : this;
    }

    /** How deep structures and arrays are nested in this type. */
    public int depth() {
        return depth;
    }

    public boolean isNumeric() {
        return kind == Kind.NUMERIC;
    }

    public boolean isScalar() {
        return isNumeric() && rows == 1;
    }

    public boolean isVector() {
        return isNumeric() && columns == 1 && rows > 1;
    }

    public boolean isMatrix() {
        return columns > 1;
    }

    /** Whether this is a signed or unsigned integer, or a vector of them. */
    public boolean isInteger() {
        return isNumeric() && (scalar == ScalarType.INT || scalar == ScalarType.UINT);
    }

    public boolean isArray() {
        return kind == Kind.ARRAY;
    }

    public boolean isStruct() {
        return kind == Kind.STRUCT;
    }

    public boolean isShadow() {
        return name.endsWith("Shadow");
    }

    public boolean contains(Kind wanted) {
        return (contents & bit(wanted)) != 0;
    }

    public boolean contains(ScalarType wanted) {
        return (contents & bit(wanted)) != 0;
    }

    public boolean containsOpaque() {
        return contains(Kind.SAMPLER) || contains(Kind.IMAGE) || contains(Kind.COUNTER);
    }

    /** The same shape with another type of component. */
    public GlslType withScalar(ScalarType other) {
        return numeric(other, columns, rows);
    }

    public ValueType valueType() {
        return new ValueType(scalar, columns, rows);
    }

    public boolean isUnsized() {
        return isArray() && length == 0;
    }

    /** Whether this is the last array of a storage block, whose size the buffer decides. */
    public boolean isRuntimeSized() {
        return runtimeSized;
    }

    public void markRuntimeSized() {
        runtimeSized = true;
    }

    /** The highest constant index that an unsized array was given, or -1. */
    public int highestIndex() {
        return highestIndex;
    }

    public void noteIndex(int index) {
        highestIndex = Math.max(highestIndex, index);
    }

    public void setLength(int elements) {
        length = elements;
    }

    /** The number of parts. An array that is still unsized has those that were indexed, and at least one. */
    public int parts() {
        return switch (kind) {
            case ARRAY -> length > 0 ? length : Math.max(1, highestIndex + 1);
            case STRUCT -> fields.size();
            default -> isMatrix() ? columns : rows;
        };
    }

    public GlslType partType(int part) {
        return switch (kind) {
            case ARRAY -> element();
            case STRUCT -> fields.get(part).type;
            default -> vector(scalar, isMatrix() ? rows : 1);
        };
    }

    /** The scalars that come before a part. */
    public int partOffset(int part) {
        if (!isStruct()) {
            return part * partType(0).components();
        }
        if (offsets != null) {
            return offsets[part];
        }
        int offset = 0;
        for (int i = 0; i < part; i++) {
            offset += partType(i).components();
        }
        return offset;
    }

    /** The part that holds a scalar. */
    public int partAt(int scalarIndex) {
        if (!isStruct()) {
            return scalarIndex / partType(0).components();
        }
        int low = 0;
        int high = fields.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (partOffset(middle) <= scalarIndex) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The number of scalars. */
    public int components() {
        return isArray() || isStruct() ? partOffset(parts()) : columns * rows;
    }

    /** The number or opaque type that holds a scalar. */
    public GlslType leafAt(int scalarIndex) {
        if (!isArray() && !isStruct()) {
            return this;
        }
        int part = partAt(scalarIndex);
        return partType(part).leafAt(scalarIndex - partOffset(part));
    }

    /** Whether two types of one shader are the same. */
    public boolean sameAs(GlslType other) {
        if (kind != other.kind || isStruct()) {
            return this == other;
        }
        return isArray() ? length == other.length && element().sameAs(other.element()) : name.equals(other.name);
    }

    /** The type's name in GLSL. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name);
        for (GlslType type = this; type.isArray(); type = type.element()) {
            text.append('[').append(type.length == 0 ? "" : type.length).append(']');
        }
        return text.toString();
    }

    private void absorb(GlslType part) {
        contents |= part.contents;
        depth = Math.max(depth, part.depth + 1);
    }

    private static int bit(Kind kind) {
        return 1 << kind.ordinal();
    }

    private static int bit(ScalarType scalar) {
        return 0x100 << scalar.ordinal();
    }

    private static GlslType[] numericTypes() {
        GlslType[] types = new GlslType[64];
        for (int i = 0; i < types.length; i++) {
            ValueType type = new ValueType(ScalarType.values()[i / 16], i / 4 % 4 + 1, i % 4 + 1);
            types[i] = new GlslType(Kind.NUMERIC, type.toString(), type.scalar(), type.columns(), type.rows());
        }
        return types;
    }
}
