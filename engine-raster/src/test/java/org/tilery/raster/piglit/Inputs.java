package org.tilery.raster.piglit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Buffer;
import org.tilery.core.Texture;
import org.tilery.raster.Context;
import org.tilery.raster.Uniforms;
import org.tilery.shader.BlockInfo;
import org.tilery.shader.ImageInfo;
import org.tilery.shader.Program;
import org.tilery.shader.SamplerInfo;
import org.tilery.shader.ScalarType;
import org.tilery.shader.ValueType;

/** The uniforms, buffers and textures of a test, bound as OpenGL would bind them. */
final class Inputs {
    private static final Pattern ELEMENT = Pattern.compile("(.*)\\[(\\d+)]");

    final TextureUnits units = new TextureUnits();

    private final Program program;
    private final Context context;
    private final Uniforms uniforms;

    /** The texture unit of each sampler or image that the test has given one. */
    private final Map<String, Integer> unitOf = new HashMap<>();

    private final Map<Integer, Texture> images = new HashMap<>();
    private final Map<String, int[]> blockWords = new HashMap<>();
    private final Map<Integer, Buffer> storage = new HashMap<>();
    private Buffer counters = Buffer.allocate(Integer.BYTES);

    Inputs(Program program, Context context) {
        this.program = program;
        this.context = context;
        this.uniforms = Uniforms.of(program);
        program.uniformBlocks().forEach(block -> blockWords.put(block.name(), new int[block.size() / Integer.BYTES]));
    }

    /** Follows a command if it is about inputs. */
    boolean follow(Command command) {
        if (command.accept("uniform")) {
            uniform(command);
        } else if (command.accept("texture")) {
            units.create(command);
        } else if (command.accept("texparameter")) {
            units.configure(command);
        } else if (command.accept("image texture")) {
            int unit = command.integer();
            images.put(unit, units.texture(unit));
        } else if (command.accept("atomic counters")) {
            counters = Buffer.allocate(Integer.BYTES * command.integer());
        } else if (command.accept("ssbo")) {
            storageBuffer(command);
        } else if (command.accept("active uniform")) {
            checkMember(command);
        } else {
            return false;
        }
        return true;
    }

    Buffer counters() {
        return counters;
    }

    Buffer storage(int binding) {
        return requireNonNull(storage.get(binding));
    }

    /** All that the program needs for the next draw or dispatch. */
    Uniforms bind(float[] projection) {
        if (uniforms.declares(Legacy.PROJECTION)) {
            uniforms.uniform(Legacy.PROJECTION, projection);
        }
        for (SamplerInfo sampler : program.samplers()) {
            int unit = unitOf.getOrDefault(sampler.name(), Math.max(0, sampler.binding()));
            if (sampler.used()) {
                uniforms.texture(sampler.name(), units.texture(unit), units.sampler(unit));
            }
        }
        for (ImageInfo image : program.images()) {
            Texture texture = images.get(unitOf.getOrDefault(image.name(), Math.max(0, image.binding())));
            if (texture != null) {
                uniforms.image(image.name(), texture.view(0));
            }
        }
        blockWords.forEach((name, words) -> uniforms.buffer(name, Buffer.of(words)));
        for (BlockInfo block : program.storageBlocks()) {
            if (block.used()) {
                uniforms.buffer(
                        block.name(),
                        block.name().startsWith("atomic_uint") ? counters : storage(Math.max(0, block.binding())));
            }
        }
        return uniforms;
    }

    private void uniform(Command command) {
        ValueType type = typeNamed(command.word());
        String name = command.word();
        int[] bits = command.bits(type.scalar(), type.components());
        if (setMember(name, bits)) {
            return;
        }
        boolean opaque = program.samplers().stream()
                        .anyMatch(sampler -> sampler.name().equals(name))
                || program.images().stream().anyMatch(image -> image.name().equals(name));
        if (opaque) {
            unitOf.put(name, bits[0]);
        } else if (type.scalar() == ScalarType.FLOAT) {
            float[] values = new float[bits.length];
            IntStream.range(0, bits.length).forEach(i -> values[i] = Float.intBitsToFloat(bits[i]));
            uniforms.uniform(name, values);
        } else {
            uniforms.uniform(name, bits);
        }
    }

    private boolean setMember(String name, int[] bits) {
        Matcher element = ELEMENT.matcher(name);
        boolean indexed = element.matches();
        for (BlockInfo block : program.uniformBlocks()) {
            BlockInfo.Member member = member(block, indexed ? element.group(1) : name);
            if (member != null) {
                int start = member.offset() + (indexed ? Integer.parseInt(element.group(2)) * member.arrayStride() : 0);
                for (int i = 0; i < bits.length; i++) {
                    int column = i / member.type().rows();
                    int row = i % member.type().rows();
                    int offset = member.rowMajor()
                            ? row * member.matrixStride() + 4 * column
                            : column * member.matrixStride() + 4 * row;
                    requireNonNull(blockWords.get(block.name()))[(start + offset) / Integer.BYTES] = bits[i];
                }
                return true;
            }
        }
        return false;
    }

    /** OpenGL puts the block's name in front of a member's if the block has an instance name. */
    private static BlockInfo.@Nullable Member member(BlockInfo block, String name) {
        String prefix = block.name().replaceAll("\\[.*", "") + ".";
        return block.members().stream()
                .filter(member -> name.equals(member.name()) || name.equals(prefix + member.name()))
                .findFirst()
                .orElse(null);
    }

    private void checkMember(Command command) {
        BlockInfo.Member member = requireNonNull(member(program.uniformBlocks().get(0), command.word()));
        Object actual =
                switch (command.word()) {
                    case "GL_UNIFORM_TYPE" -> "GL_" + member.type().scalar() + "_" + member.type();
                    case "GL_UNIFORM_SIZE" -> member.length();
                    case "GL_UNIFORM_OFFSET" -> member.offset();
                    case "GL_UNIFORM_ARRAY_STRIDE" -> member.arrayStride();
                    case "GL_UNIFORM_MATRIX_STRIDE" -> member.matrixStride();
                    default -> member.rowMajor() ? 1 : 0;
                };
        if (!actual.toString().equalsIgnoreCase(command.word())) {
            throw command.failure("it is " + actual);
        }
    }

    private void storageBuffer(Command command) {
        int binding = command.integer();
        if (command.accept("subdata")) {
            ScalarType scalar = typeNamed(command.word()).scalar();
            context.update(storage(binding), command.integer(), command.bits(scalar, 1));
        } else {
            storage.put(binding, Buffer.allocate(command.integer()));
        }
    }

    private static ValueType typeNamed(String name) {
        char last = name.charAt(name.length() - 1);
        int rows = Character.isDigit(last) ? last - '0' : 1;
        ScalarType scalar = name.startsWith("i") || name.startsWith("u") ? ScalarType.INT : ScalarType.FLOAT;
        return new ValueType(scalar, name.startsWith("mat") ? name.charAt(3) - '0' : 1, rows);
    }
}
