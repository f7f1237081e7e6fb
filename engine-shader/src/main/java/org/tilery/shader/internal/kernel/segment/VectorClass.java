package org.tilery.shader.internal.kernel.segment;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.tilery.shader.internal.jvm.Species;

/**
 * The second tier: a hidden class for each segment, which goes away with it. Its method is, in effect:
 *
 * <pre>
 * if (groups == 0) return;
 * broadcast each scalar;
 * do {
 *     lane = 16 * numberOfTrailingZeros(groups);
 *     for each vector of the group: load, compute, store;
 * } while ((groups &amp;= groups - 1) != 0);
 * </pre>
 *
 * <p>C2 does not take this for a counted loop. So it compiles the body once and not as three unrolled loops, which is
 * several times quicker and runs as fast.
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
        Label group = new Label();
        Label done = new Label();
        jumpOnGroups(method, IFNE, work);
        method.visitInsn(RETURN);
        method.visitLabel(work);
        lines.writeUniforms();
        method.visitLabel(group);
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        method.visitMethodInsn(INVOKESTATIC, "java/lang/Long", "numberOfTrailingZeros", "(J)I", false);
        method.visitLdcInsn(GROUP);
        method.visitInsn(IMUL);
        method.visitVarInsn(ISTORE, VectorCalls.LANE);
        writeGroup(method, lines);
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        method.visitInsn(LCONST_1);
        method.visitInsn(LSUB);
        method.visitInsn(LAND);
        method.visitVarInsn(LSTORE, VectorCalls.GROUPS);
        jumpOnGroups(method, IFEQ, done);
        method.visitJumpInsn(GOTO, group);
        method.visitLabel(done);
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    /** Where a vector is narrower than a group, goes on until the lane reaches the next group. */
    private static void writeGroup(MethodVisitor method, VectorLines lines) {
        Label vector = new Label();
        method.visitLabel(vector);
        lines.writeBody();
        if (Species.LANES < GROUP) {
            method.visitIincInsn(VectorCalls.LANE, Species.LANES);
            method.visitInsn(Opcodes.ICONST_0);
            method.visitVarInsn(ILOAD, VectorCalls.LANE);
            method.visitLdcInsn(GROUP - 1);
            method.visitInsn(Opcodes.IAND);
            method.visitJumpInsn(IF_ICMPLT, vector);
        }
    }

    private static void jumpOnGroups(MethodVisitor method, int comparison, Label target) {
        method.visitVarInsn(LLOAD, VectorCalls.GROUPS);
        method.visitInsn(LCONST_0);
        method.visitInsn(LCMP);
        method.visitJumpInsn(comparison, target);
    }
}
