package org.tilery.bench.internal.fork;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.tilery.bench.internal.play.Player;

/** Plays frames until the JIT compiler has gone quiet, within limits in seconds. */
public record WarmUp(double leastSeconds, double mostSeconds) {
    private static final double WINDOW_SECONDS = 1.5;

    /** The share of a window that the compiler may be busy in a JVM that counts as warm. */
    private static final double QUIET_SHARE = 0.04;

    /** Returns whether the compiler was quiet at the end. */
    boolean run(List<Player> players) {
        long start = System.nanoTime();
        players.forEach(Player::loop);
        boolean quiet = false;
        for (int turn = 0; secondsSince(start) < (quiet ? leastSeconds : mostSeconds); ) {
            long windowStart = System.nanoTime();
            double compiledBefore = compilerSeconds();
            do {
                Player player = players.get(turn % players.size());
                player.play(turn++ / players.size() % player.frames());
            } while (secondsSince(windowStart) < WINDOW_SECONDS && secondsSince(start) < mostSeconds);
            quiet = compilerSeconds() - compiledBefore < QUIET_SHARE * secondsSince(windowStart);
        }
        return quiet;
    }

    private static double compilerSeconds() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime() / 1e3
                : 0;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
