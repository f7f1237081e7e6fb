package org.tilery.raster.internal.schedule;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.WorkStage;

/**
 * Events for the JDK's Flight Recorder. Loading an event class starts much of the recorder, so events pass through here
 * as plain objects, and their classes are first touched when a recorder exists.
 */
public final class FlightEvents {
    private FlightEvents() {}

    static @Nullable Object beginTask() {
        return FlightRecorder.isInitialized() ? TaskEvent.start() : null;
    }

    static void endTask(@Nullable Object event, WorkStage stage, int task) {
        if (event != null) {
            TaskEvent.finish(event, stage, task);
        }
    }

    /** Starts the event of a frame, if anything is recording. */
    public static @Nullable Object beginFrame() {
        return FlightRecorder.isInitialized() ? FrameEvent.start() : null;
    }

    /** Ends an event from {@link #beginFrame}. */
    public static void endFrame(@Nullable Object event, int commands) {
        if (event != null) {
            FrameEvent.finish(event, commands);
        }
    }

    @Name("org.tilery.Task")
    @Label("Task")
    @Description("One task of a stage, on the worker that ran it")
    @Category("Tilery")
    @StackTrace(false)
    static final class TaskEvent extends Event {
        @Label("Stage")
        String stage = "";

        @Label("Task")
        int task;

        static Object start() {
            TaskEvent event = new TaskEvent();
            event.begin();
            return event;
        }

        static void finish(Object started, WorkStage stage, int task) {
            TaskEvent event = (TaskEvent) started;
            event.stage = stage.name();
            event.task = task;
            event.commit();
        }
    }

    @Name("org.tilery.Frame")
    @Label("Frame")
    @Description("A context's work, from its first command to the next fence, read-back, present or finish")
    @Category("Tilery")
    @StackTrace(false)
    static final class FrameEvent extends Event {
        @Label("Commands")
        int commands;

        static Object start() {
            FrameEvent event = new FrameEvent();
            event.begin();
            return event;
        }

        static void finish(Object started, int commands) {
            FrameEvent event = (FrameEvent) started;
            event.commands = commands;
            event.commit();
        }
    }
}
