package org.tilery.bench.internal.trace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tilery.bench.internal.files.OutputFile;
import org.tilery.bench.internal.trace.Trace.Span;

/** Writes timelines in the Chrome trace format, which Perfetto opens: a track for the frames, and one for each worker. */
public final class ChromeTrace {
    private static final int FRAMES_TRACK = 0;

    private final JsonGenerator json;
    private final int process;
    private final long origin;

    private ChromeTrace(JsonGenerator json, int process, long origin) {
        this.json = json;
        this.process = process;
        this.origin = origin;
    }

    /** Writes runs of frames by their names. Each run shows as a process whose time starts at 0. */
    public static void write(Path file, Map<String, List<Trace>> runs) throws IOException {
        OutputFile.write(file, out -> {
            try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
                json.writeStartObject();
                json.writeStringField("displayTimeUnit", "ms");
                json.writeObjectFieldStart("otherData");
                json.writeStringField("version", "tilery trace 1");
                json.writeEndObject();
                json.writeArrayFieldStart("traceEvents");
                int process = 1;
                for (Map.Entry<String, List<Trace>> run : runs.entrySet()) {
                    List<Trace> frames = run.getValue();
                    new ChromeTrace(json, process++, frames.get(0).start()).writeRun(run.getKey(), frames);
                }
                json.writeEndArray();
                json.writeEndObject();
            }
        });
    }

    private void writeRun(String name, List<Trace> frames) throws IOException {
        writeName("process_name", FRAMES_TRACK, name);
        writeName("thread_name", FRAMES_TRACK, "frames");
        Set<Integer> named = new HashSet<>();
        for (int i = 0; i < frames.size(); i++) {
            Trace frame = frames.get(i);
            beginSlice("frame " + i, FRAMES_TRACK, frame.start(), frame.end());
            json.writeEndObject();
            for (Span span : frame.spans()) {
                if (named.add(span.worker())) {
                    writeName("thread_name", span.worker() + 1, "worker " + span.worker());
                }
                writeSpan(span);
            }
        }
    }

    private void writeSpan(Span span) throws IOException {
        String name = span.stage().name().toLowerCase(Locale.ROOT);
        if (span.job() != Trace.RING && span.task() < 0) {
            name += span.task() == Trace.PLAN ? " (plan)" : " (completion)";
        }
        beginSlice(name, span.worker() + 1, span.start(), span.end());
        json.writeObjectFieldStart("args");
        json.writeNumberField("job", span.job());
        json.writeNumberField("task", span.task());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void beginSlice(String name, int track, long start, long end) throws IOException {
        beginEvent("X", name, track);
        json.writeNumberField("ts", (start - origin) / 1e3);
        json.writeNumberField("dur", (end - start) / 1e3);
    }

    private void writeName(String kind, int track, String name) throws IOException {
        beginEvent("M", kind, track);
        json.writeObjectFieldStart("args");
        json.writeStringField("name", name);
        json.writeEndObject();
        json.writeEndObject();
    }

    private void beginEvent(String phase, String name, int track) throws IOException {
        json.writeStartObject();
        json.writeStringField("ph", phase);
        json.writeStringField("name", name);
        json.writeNumberField("pid", process);
        json.writeNumberField("tid", track);
    }
}
