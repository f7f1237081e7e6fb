package org.tilery.shader.internal.jvm;

import com.sun.management.ThreadMXBean;
import java.lang.System.Logger.Level;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets vector code compiled, on a thread that lives only while there is some to warm and a device is open.
 *
 * <p>C2 takes a method after some thousands of calls, and wants to have seen its loop run. Cold vector code is so slow
 * that most of those calls are empty. Code is promoted once it stops allocating: then no vector is boxed any more.
 */
public final class Warmer implements Runnable {
    /** Enough to keep C2 busy. A long queue would make the JVM raise its thresholds. */
    private static final int AT_ONCE = 4;

    private static final int CALLS_IN_A_ROUND = 700;
    private static final int ROUNDS_WITHOUT_PAUSE = 9;
    private static final long PAUSE_NANOS = 10_000_000;

    /** How long a first frame has the processors to itself. A program that draws only a short one is best left alone. */
    private static final long SHORT_FRAME_NANOS = 400_000_000L;

    /** How long all but the hottest code waits for the second frame. */
    private static final long LONG_FRAME_NANOS = 2_400_000_000L;

    /** Code that takes longer than this no longer holds up the rest. */
    private static final int ROUNDS_OF_HOPE = 150;

    /** C2 may have met the code before it had profiles of the Vector API itself, and never looks at it again. */
    private static final int ROUNDS_OF_FIRST_TRY = 400;

    /** Code that still allocates after this many rounds is beyond C2, and stays plain. */
    private static final int MOST_ROUNDS = 3000;

    private static final Set<Promotable> SEEN = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<Promotable> WAITING = Collections.newSetFromMap(new WeakHashMap<>());
    private static boolean running;
    private static int devices;
    private static boolean paused;
    private static boolean anySubmitted;
    private static long firstSubmitted;
    private static boolean checked;
    private static boolean possible;
    private static volatile boolean released;
    private static volatile boolean anyPromoted;

    /** Only the warmer's thread changes these two, and there is one at a time. */
    private static final List<Trainee> TRAINEES = new ArrayList<>();

    private static int finished;

    private static final class Trainee {
        final Promotable code;
        int rounds;

        Trainee(Promotable code) {
            this.code = code;
        }
    }

    private Warmer() {}

    /** Whether vector code can be fast in this JVM. If not, the first call logs what would make it so. */
    public static synchronized boolean checkJvm() {
        if (!checked) {
            checked = true;
            String obstacle = Hardware.obstacleToVectors();
            possible = obstacle == null;
            if (!possible) {
                log().log(Level.INFO, "Tilery renders several times faster with vector instructions: " + obstacle);
            }
        }
        return possible;
    }

    /** Says that a first frame is over and more are coming. */
    public static void release() {
        if (!released) {
            released = true;
        }
    }

    /** Whether any code has been promoted: the sign of a program that draws enough for tuning to pay. */
    public static boolean hasPromoted() {
        return anyPromoted;
    }

    /** Counts a device that was opened. Warming goes on where it stopped. */
    public static synchronized void attach() {
        devices++;
        paused = false;
        startIfNeeded();
    }

    /** Counts a device that was closed. After the last, the thread ends with its round. */
    public static synchronized void detach() {
        paused = --devices == 0;
    }

    static synchronized void submit(Promotable code) {
        if (checkJvm() && SEEN.add(code)) {
            firstSubmitted = anySubmitted ? firstSubmitted : System.nanoTime();
            anySubmitted = true;
            WAITING.add(code);
            startIfNeeded();
        }
    }

    private static void startIfNeeded() {
        if (!running && hasWork()) {
            Thread thread = new Thread(new Warmer(), "tilery-warmer");
            thread.setDaemon(true);
            thread.start();
            running = true;
        }
    }

    private static boolean hasWork() {
        return !paused && !(WAITING.isEmpty() && TRAINEES.isEmpty());
    }

    /** Takes on waiting code, and returns whether there is anything left to do. */
    private static synchronized boolean enrol() {
        for (int places = places(); TRAINEES.size() < places && !WAITING.isEmpty(); ) {
            Promotable hottest = null;
            for (Promotable code : WAITING) {
                hottest = hottest == null || code.work() > hottest.work() ? code : hottest;
            }
            if (hottest != null) {
                WAITING.remove(hottest);
                TRAINEES.add(new Trainee(hottest));
            }
        }
        running = hasWork();
        return running;
    }

    /** How much code may be in training now. */
    private static int places() {
        long waited = System.nanoTime() - firstSubmitted;
        if (!released && waited < LONG_FRAME_NANOS) {
            // The first code pays for starting the Vector API. On top of the rest, that would make the second frame
            // the slowest.
            return waited >= SHORT_FRAME_NANOS && finished == 0 ? 1 : 0;
        }
        // Slowly at first: until the hottest code is promoted, frames are long enough without losing time to the JVM.
        int places = Math.min(AT_ONCE, 1 + finished / 2);
        for (Trainee trainee : TRAINEES) {
            places += trainee.rounds > ROUNDS_OF_HOPE ? 1 : 0;
        }
        return places;
    }

    @Override
    public void run() {
        while (enrol()) {
            boolean allWaiting = true;
            for (int i = TRAINEES.size() - 1; i >= 0; i--) {
                Trainee trainee = TRAINEES.get(i);
                allWaiting &= trainee.rounds > ROUNDS_WITHOUT_PAUSE;
                if (train(trainee)) {
                    TRAINEES.remove(i).code.finishExercise();
                    finished++;
                }
            }
            if (allWaiting) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    /** One round. Returns whether the trainee is done, for better or worse. */
    private static boolean train(Trainee trainee) {
        try {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            if (trainee.rounds == ROUNDS_OF_FIRST_TRY) {
                trainee.code.startAfresh();
            }
            boolean profiling = trainee.rounds % ROUNDS_OF_FIRST_TRY < ROUNDS_WITHOUT_PAUSE;
            call(trainee.code, profiling ? trainee.code.callsForEachThorough() : Integer.MAX_VALUE);
            long before = threads.getCurrentThreadAllocatedBytes();
            if (before < 0) {
                throw new IllegalStateException("this JVM does not count the memory that a thread allocates");
            }
            // While C2 is at work, a look now and then is enough.
            boolean looks = trainee.rounds % 3 == 0;
            trainee.code.exercise(looks);
            if (looks && threads.getCurrentThreadAllocatedBytes() == before) {
                trainee.code.promote();
                anyPromoted = true;
                return true;
            }
            if (++trainee.rounds < MOST_ROUNDS) {
                return false;
            }

            log().log(Level.DEBUG, "The JVM did not vectorise " + trainee.code);
        } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
            log().log(Level.WARNING, "Could not warm " + trainee.code + ", which stays plain Java", failure);
        }
        return true;
    }

    /** A method of its own, since C2 compiles this loop too, with all that is around it. */
    private static void call(Promotable code, int callsForEachThorough) {
        for (int call = 1; call <= CALLS_IN_A_ROUND; call++) {
            code.exercise(call % callsForEachThorough == 0);
        }
    }

    private static System.Logger log() {
        return System.getLogger("org.tilery");
    }
}
