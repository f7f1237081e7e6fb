package org.tilery.shader.internal.kernel.segment;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.tilery.shader.internal.jvm.Species;

/**
 * The second tier: a hidden class for each segment, which goes away with it. Its method is, in effect:
 *
 * <pre>
 * if (groups == 0) return;
 * broadcast each scalar;
 * do {
 *     find the next stretch of groups, and take it out of them;
 *     for (lane = its start; lane &lt; its end; lane += LANES) {
 *         load, compute and store one vector;
 *     }
 * } while (groups != 0);
 * </pre>
 *
 * <p>C2 moves the range checks in front of the inner loop, which is left with little but arithmetic.
 */
final class VectorClass {
    private static final String BASE = "org/tilery/shader/internal/kernel/segment/SegmentCode";
    private static final int GROUP = 16;

    private VectorClass() {}

    static SegmentCode define(Instruction[] code) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL, BASE + "$Vectors", null, BASE, null);
        writeConstructor(writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null));
        writeRun(writer.visitMethod(ACC_PUBLIC, "run", "([F[I[IJ)V", null, null), code);
        try {
            Class<?> defined = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return (SegmentCode) defined.getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("a generated shader class did not load", failure);
        }
    }

    private static void writeConstructor(MethodVisitor method) {
        method.visitVarInsn(ALOAD, 0);
        method.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    private static void writeRun(MethodVisitor method, Instruction[] code) {
        VectorLines lines = new VectorLines(new VectorCalls(method), code);
        Label work = new Label();
        Label stretch = new Label();
        Label vector = new Label();
        Label body = new Label();
        Label done = new Label();
        jumpOnGroups(method, IFNE, work);
        method.visitInsn(RETURN);
        method.visitLabel(work);
        lines.writeUniforms();
        method.visitLabel(stretch);
        writeStretch(method);
        method.visitLabel(vector);
        // C2 parses a loop's first block twice if that ends in the way out. So the body is the second.
        method.visitJumpInsn(GOTO, body);
        method.visitLabel(body);
        lines.writeBody();
        method.visitIincInsn(VectorCalls.LANE, Species.LANES);
        method.visitVarInsn(ILOAD, VectorCalls.LANE);
        method.visitVarInsn(ILOAD, VectorCalls.END);
        method.visitJumpInsn(IF_ICMPLT, vector);
        jumpOnGroups(method, IFEQ, done);
        method.visitJumpInsn(GOTO, stretch);
        method.visitLabel(done);
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    /** Adding the lowest bit carries through the first stretch of groups, and leaves a bit just after it. */
    private static void writeStretch(MethodVisitor method) {
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        keepFirstLane(method, VectorCalls.LANE);
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        method.visitInsn(DUP2);
        method.visitInsn(DUP2);
        method.visitInsn(LNEG);
        method.visitInsn(LAND);
        method.visitInsn(LADD);
        method.visitInsn(DUP2);
        keepFirstLane(method, VectorCalls.END);
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        method.visitInsn(LAND);
        method.visitVarInsn(LSTORE, VectorCalls.GROUPS);
    }

    /** Takes some groups from the stack. */
    private static void keepFirstLane(MethodVisitor method, int local) {
        method.visitMethodInsn(INVOKESTATIC, "java/lang/Long", "numberOfTrailingZeros", "(J)I", false);
        method.visitLdcInsn(GROUP);
        method.visitInsn(IMUL);
        method.visitVarInsn(ISTORE, local);
    }

    private static void jumpOnGroups(MethodVisitor method, int comparison, Label target) {
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        method.visitInsn(LCONST_0);
        method.visitInsn(LCMP);
        method.visitJumpInsn(comparison, target);
    }
}
