package org.tilery.core;

/** How a texture stores its texels. Any format can be sampled and drawn into. Absent channels read as 0, 0, 0, 1. */
public enum Format {
    /** One 8-bit channel. */
    R8(Encoding.UNORM8, 1),
    /** Two 8-bit channels. */
    RG8(Encoding.UNORM8, 2),
    /** Four 8-bit channels. */
    RGBA8(Encoding.UNORM8, 4),
    /** 8-bit sRGB colour with linear alpha. Shaders, filters and blending see linear values. */
    SRGB8_ALPHA8(Encoding.SRGB8, 4),
    /** One half float. */
    R16F(Encoding.FLOAT16, 1),
    /** Two half floats. */
    RG16F(Encoding.FLOAT16, 2),
    /** Four half floats. */
    RGBA16F(Encoding.FLOAT16, 4),
    /** One float. */
    R32F(Encoding.FLOAT32, 1),
    /** Two floats. */
    RG32F(Encoding.FLOAT32, 2),
    /** Four floats. */
    RGBA32F(Encoding.FLOAT32, 4),
    /** One signed integer. */
    R32I(Encoding.INT32, 1),
    /** Two signed integers. */
    RG32I(Encoding.INT32, 2),
    /** Four signed integers. */
    RGBA32I(Encoding.INT32, 4),
    /** One unsigned integer. */
    R32UI(Encoding.UINT32, 1),
    /** Two unsigned integers. */
    RG32UI(Encoding.UINT32, 2),
    /** Four unsigned integers. */
    RGBA32UI(Encoding.UINT32, 4),
    /** Depth from 0 to 1 with at least 24 bits, and an 8-bit stencil. */
    DEPTH24_STENCIL8(Encoding.DEPTH, 1),
    /** Depth as a float. */
    DEPTH32F(Encoding.DEPTH, 1),
    /** Depth as a float, and an 8-bit stencil. */
    DEPTH32F_STENCIL8(Encoding.DEPTH, 1);

    /** How one channel is stored. */
    public enum Encoding {
        /** A byte that stands for 0 to 1. */
        UNORM8(1),
        /** A byte on the sRGB curve; alpha is linear. */
        SRGB8(1),
        /** A half float. */
        FLOAT16(2),
        /** A float. */
        FLOAT32(4),
        /** A signed integer. */
        INT32(4),
        /** An unsigned integer. */
        UINT32(4),
        /** A depth, which is transferred as a float. */
        DEPTH(4);

        private final int bytes;

        Encoding(int bytes) {
            this.bytes = bytes;
        }

        /** Returns the bytes of one channel in a transfer. */
        public int bytes() {
            return bytes;
        }
    }

    private final Encoding encoding;
    private final int channels;

    Format(Encoding encoding, int channels) {
        this.encoding = encoding;
        this.channels = channels;
    }

    /** Returns how each channel is stored. */
    public Encoding encoding() {
        return encoding;
    }

    /** Returns the number of channels: 1, 2 or 4. A stencil does not count. */
    public int channels() {
        return channels;
    }

    /** Returns the bytes of one texel in a transfer, without any stencil. */
    public int bytes() {
        return channels * encoding.bytes();
    }

    /** Returns whether this is a depth format. */
    public boolean isDepth() {
        return encoding == Encoding.DEPTH;
    }

    /** Returns whether it has a stencil. */
    public boolean hasStencil() {
        return this == DEPTH24_STENCIL8 || this == DEPTH32F_STENCIL8;
    }

    /** Returns whether shaders see integers, which are neither filtered nor blended. */
    public boolean isInteger() {
        return encoding == Encoding.INT32 || encoding == Encoding.UINT32;
    }
}
