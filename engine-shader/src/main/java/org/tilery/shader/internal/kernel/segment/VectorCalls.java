package org.tilery.shader.internal.kernel.segment;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The bytecode of single Vector API calls. Each takes its operands from the stack, and leaves its result there. */
final class VectorCalls {
    // The generated method's first local variables.
    static final int FLOATS = 1;
    static final int INTS = 2;
    static final int SCALARS = 3;
    static final int GROUPS = 4;
    static final int LANE = 6;
    static final int END = 7;

    private static final String API = "jdk/incubator/vector/";
    private static final String VECTOR = "Ljdk/incubator/vector/Vector;";
    private static final String MASK = "Ljdk/incubator/vector/VectorMask;";
    private static final String SPECIES = "Ljdk/incubator/vector/VectorSpecies;";

    private final MethodVisitor method;
    private int locals = END + 1;

    VectorCalls(MethodVisitor method) {
        this.method = method;
    }

    /** Pops a vector or a mask into a new local variable. */
    int keep() {
        method.visitVarInsn(Opcodes.ASTORE, locals);
        return locals++;
    }

    int keepInt() {
        method.visitVarInsn(Opcodes.ISTORE, locals);
        return locals++;
    }

    void push(int local) {
        method.visitVarInsn(Opcodes.ALOAD, local);
    }

    void pushInt(int local) {
        method.visitVarInsn(Opcodes.ILOAD, local);
    }

    void pushConstant(int value) {
        method.visitLdcInsn(value);
    }

    void pushScalar(int index) {
        push(SCALARS);
        pushConstant(index);
        method.visitInsn(Opcodes.IALOAD);
    }

    void pushSpecies(boolean floating) {
        String owner = "org/tilery/shader/internal/jvm/Species";
        method.visitFieldInsn(Opcodes.GETSTATIC, owner, floating ? "FLOATS" : "INTS", SPECIES);
    }

    /** Pushes a constant of {@code VectorOperators}, given with the name of its interface. */
    void pushOperator(String name, String kind) {
        method.visitFieldInsn(Opcodes.GETSTATIC, API.concat("VectorOperators"), name, operator(kind));
    }

    /** Takes a species and an int of bits. */
    void broadcast(boolean floating) {
        if (floating) {
            method.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Float", "intBitsToFloat", "(I)F", false);
        }
        call(Opcodes.INVOKESTATIC, vector(floating), "broadcast", typeOf(floating), SPECIES, floating ? "F" : "I");
    }

    void load(boolean floating, int column) {
        pushSpecies(floating);
        pushAddress(floating, column);
        call(Opcodes.INVOKESTATIC, vector(floating), "fromArray", typeOf(floating), SPECIES, floating ? "[FI" : "[II");
    }

    void store(boolean floating, int column) {
        pushAddress(floating, column);
        call(Opcodes.INVOKEVIRTUAL, vector(floating), "intoArray", "V", floating ? "[FI" : "[II");
    }

    /** Takes a vector, an operator, and so many more vectors. */
    void lanewise(boolean floating, int more) {
        String kind = operator(more == 0 ? "Unary" : more == 1 ? "Binary" : "Ternary");
        call(Opcodes.INVOKEVIRTUAL, vector(floating), "lanewise", typeOf(floating), kind, VECTOR.repeat(more));
    }

    /** Takes a vector, an operator and an int. */
    void shift() {
        call(Opcodes.INVOKEVIRTUAL, vector(false), "lanewise", typeOf(false), operator("Binary"), "I");
    }

    void compare(boolean floating) {
        call(Opcodes.INVOKEVIRTUAL, vector(floating), "compare", MASK, operator("Comparison"), VECTOR);
    }

    /** Takes the vector for false, the vector for true and the mask. */
    void blend(boolean floating) {
        call(Opcodes.INVOKEVIRTUAL, vector(floating), "blend", typeOf(floating), VECTOR, MASK);
    }

    /** Not {@code reinterpretAsInts}: JDK 17 inlines that only if it has a profile of the API's own code. */
    void reinterpret(boolean toFloats) {
        pushSpecies(toFloats);
        pushConstant(0);
        call(Opcodes.INVOKEVIRTUAL, vector(!toFloats), "reinterpretShape", VECTOR, SPECIES, "I");
        method.visitTypeInsn(Opcodes.CHECKCAST, vector(toFloats));
    }

    void convertToFloats() {
        pushOperator("I2F", "Conversion");
        pushSpecies(true);
        pushConstant(0);
        call(Opcodes.INVOKEVIRTUAL, vector(false), "convertShape", VECTOR, operator("Conversion"), SPECIES, "I");
        method.visitTypeInsn(Opcodes.CHECKCAST, vector(true));
    }

    void combineMasks(String name) {
        call(Opcodes.INVOKEVIRTUAL, API.concat("VectorMask"), name, MASK, MASK);
    }

    void invertMask() {
        call(Opcodes.INVOKEVIRTUAL, API.concat("VectorMask"), "not", MASK);
    }

    void castMask(boolean toFloats) {
        pushSpecies(toFloats);
        call(Opcodes.INVOKEVIRTUAL, API.concat("VectorMask"), "cast", MASK, SPECIES);
    }

    private void pushAddress(boolean floating, int column) {
        push(floating ? FLOATS : INTS);
        pushInt(LANE);
        pushConstant(column);
        method.visitInsn(Opcodes.IADD);
    }

    private void call(int opcode, String owner, String name, String result, String... parameters) {
        method.visitMethodInsn(opcode, owner, name, "(" + String.join("", parameters) + ")" + result, false);
    }

    private static String vector(boolean floating) {
        return floating ? API + "FloatVector" : API + "IntVector";
    }

    private static String typeOf(boolean floating) {
        return floating ? "L" + API + "FloatVector;" : "L" + API + "IntVector;";
    }

    private static String operator(String kind) {
        return "L" + API + "VectorOperators$" + kind + ";";
    }
}
