package org.tilery.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Attachment;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.Handle;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Surface;

/**
 * The colour, depth and stencil images that a pass draws into. By default it has an {@code RGBA8} colour and a
 * {@code DEPTH24_STENCIL8} depth of its own, which start as zeros. Its shape is fixed, and it may be shared between
 * threads.
 *
 * <p>With four samples, the framebuffer keeps the samples itself, and each pass ends by resolving them into the attached
 * textures. A texture that has four samples is drawn into directly.
 */
public final class Framebuffer extends Handle<Attachments> {
    private final List<TextureView> colors;
    private final @Nullable TextureView depth;

    private Framebuffer(Attachments attachments, List<TextureView> colors, @Nullable TextureView depth) {
        super(attachments);
        this.colors = colors;
        this.depth = depth;
    }

    /** Starts a framebuffer of any size from 1 to {@link Limits#MAX_TEXTURE_SIZE}. */
    public static Builder builder(int width, int height) {
        return new Builder(width, height);
    }

    /** Returns the width in pixels. */
    public int width() {
        return Handles.open(this).width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return Handles.open(this).height();
    }

    /** Returns the layers that {@code gl_Layer} chooses from; usually 1. */
    public int layers() {
        return Handles.open(this).layers();
    }

    /** Returns the samples of a pixel, 1 or 4. */
    public int samples() {
        return Handles.open(this).samples();
    }

    /** Returns the number of colour attachments. */
    public int colorCount() {
        return colors.size();
    }

    /** Returns whether it has a depth attachment. */
    public boolean hasDepth() {
        return depth != null;
    }

    /** Returns a colour attachment, for reading it or sampling its texture. */
    public TextureView color(int index) {
        if (index < 0 || index >= colors.size()) {
            throw new IllegalArgumentException(
                    "there is no colour attachment " + index + ": the framebuffer has " + colors.size());
        }
        return colors.get(index);
    }

    /**
     * Returns the depth attachment. One that the framebuffer made itself has the framebuffer's samples.
     *
     * @throws IllegalStateException if there is none
     */
    public TextureView depth() {
        if (depth == null) {
            throw new IllegalStateException("the framebuffer has no depth attachment: build it without noDepth()");
        }
        return depth;
    }

    /** Collects a framebuffer's attachments. A builder is for one thread at a time. */
    public static final class Builder {
        private final int width;
        private final int height;
        private final List<Choice> colors = new ArrayList<>();
        private boolean defaultColor = true;
        private @Nullable Choice depth = new Choice(Format.DEPTH24_STENCIL8, null);
        private int samples = 1;

        /** A view to attach or, without one, the format of a texture to make. */
        private record Choice(Format format, @Nullable TextureView view) {}

        private Builder(int width, int height) {
            this.width = Checks.range("a framebuffer's width", width, 1, Limits.MAX_TEXTURE_SIZE);
            this.height = Checks.range("a framebuffer's height", height, 1, Limits.MAX_TEXTURE_SIZE);
        }

        /** Sets the samples of a pixel: 1 (the default) or 4. */
        public Builder samples(int count) {
            samples = Checks.samples(count);
            return this;
        }

        /** Adds a colour attachment of its own. The first that is added replaces the default, and eight fit. */
        public Builder color(Format format) {
            return addColor(new Choice(format, null));
        }

        /** Adds level 0 of a texture as the next colour attachment, with all its layers. */
        public Builder color(Texture texture) {
            return color(texture.view(0));
        }

        /** Adds a level, face or layer of a texture as the next colour attachment. */
        public Builder color(TextureView view) {
            return addColor(new Choice(view.texture().format(), view));
        }

        /** Leaves out colour, for a depth-only pass. */
        public Builder noColor() {
            colors.clear();
            defaultColor = false;
            return this;
        }

        /** Sets the format of its own depth attachment. The default is {@code DEPTH24_STENCIL8}. */
        public Builder depth(Format format) {
            return setDepth(new Choice(format, null));
        }

        /** Attaches level 0 of a depth texture, with all its layers. */
        public Builder depth(Texture texture) {
            return depth(texture.view(0));
        }

        /** Attaches a level, face or layer of a depth texture. */
        public Builder depth(TextureView view) {
            return setDepth(new Choice(view.texture().format(), view));
        }

        /** Leaves out depth and stencil. */
        public Builder noDepth() {
            depth = null;
            return this;
        }

        private Builder addColor(Choice choice) {
            if (choice.format.isDepth()) {
                throw new IllegalArgumentException(choice.format + " is a depth format: attach it with depth()");
            }
            Checks.range("the number of colour attachments", colors.size() + 1, 1, Limits.MAX_COLOR_ATTACHMENTS);
            colors.add(choice);
            defaultColor = false;
            return this;
        }

        private Builder setDepth(Choice choice) {
            if (!choice.format.isDepth()) {
                throw new IllegalArgumentException(choice.format + " is a colour format: attach it with color()");
            }
            depth = choice;
            return this;
        }

        /**
         * Makes the framebuffer.
         *
         * @throws IllegalArgumentException if the attachments differ from it or each other in size, layers or samples
         */
        public Framebuffer build() {
            int layers = checkViews();
            List<TextureView> views = new ArrayList<>();
            List<Attachment> attachments = new ArrayList<>();
            for (Choice choice : defaultColor ? List.of(new Choice(Format.RGBA8, null)) : colors) {
                TextureView view = view(choice, layers, 1);
                views.add(view);
                attachments.add(attach(view));
            }
            TextureView depthView = depth == null ? null : view(depth, layers, samples);
            Attachment depthAttachment = depthView == null ? null : attach(depthView);
            return new Framebuffer(
                    new Attachments(width, height, layers, samples, List.copyOf(attachments), depthAttachment),
                    views,
                    depthView);
        }

        /** Returns the number of layers that the views agree on. */
        private int checkViews() {
            List<TextureView> seen = new ArrayList<>();
            for (int i = 0; i <= colors.size(); i++) {
                Choice choice = i < colors.size() ? colors.get(i) : depth;
                TextureView view = choice == null ? null : choice.view;
                if (view != null) {
                    checkView(i < colors.size() ? "colour attachment " + i : "the depth attachment", view, seen);
                    seen.add(view);
                }
            }
            return seen.isEmpty() ? 1 : seen.get(0).layers();
        }

        private void checkView(String which, TextureView view, List<TextureView> others) {
            if (view.width() != width || view.height() != height) {
                throw new IllegalArgumentException(which + " is " + view.width() + "x" + view.height()
                        + ", but the framebuffer is " + width + "x" + height + ": give them one size");
            }
            if (view.texture().samples() > samples) {
                throw new IllegalArgumentException(which + " has 4 samples: build the framebuffer with samples(4)");
            }
            for (TextureView other : others) {
                if (other.layers() != view.layers()) {
                    throw new IllegalArgumentException(which + " has " + view.layers() + " layers, but another has "
                            + other.layers() + ": attach single layers with view(level, layer)");
                }
                if (Surface.of(other).overlaps(Surface.of(view))) {
                    throw new IllegalArgumentException(which + " is attached twice: " + view);
                }
            }
        }

        private TextureView view(Choice choice, int layers, int ownSamples) {
            if (choice.view != null) {
                return choice.view;
            }
            Texture.Builder own =
                    Texture.builder(width, height).format(choice.format).samples(ownSamples);
            return (layers > 1 ? own.array(layers) : own).build().view(0);
        }

        private Attachment attach(TextureView view) {
            Surface surface = Surface.of(view);
            if (surface.samples() == samples) {
                return new Attachment(surface, null);
            }
            return new Attachment(Surface.allocate(surface.format(), width, height, view.layers(), samples), surface);
        }
    }
}
