package org.tilery.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tilery.spark.Fixtures.files;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to a master and two workers, each a process of its own on loopback. */
class ClusterIT {
    private static final Path TARGET =
            Path.of(System.getProperty("tilery.target", "target")).toAbsolutePath();
    private static final String LOOPBACK = "127.0.0.1";

    /** These processes live for seconds, and share few cores. */
    private static final String FRUGAL = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    /** With an odd number of frames the flat model is never seen edge-on, where its picture would be blank. */
    private static final String OPTIONS = "--size 96x72 --turntable 13";

    private static final int PICTURES = 2 * 13;
    private static final int BANDS = 2 * PICTURES;

    private final List<Process> processes = new ArrayList<>();
    private Path logs;

    @Test
    void aJobGivesRendersPicturesThoughAWorkerIsKilled(@TempDir Path folder) throws Exception {
        logs = Files.createTempDirectory(TARGET, "cluster-logs");
        Path models = Fixtures.pyramid(folder.resolve("models"), "pyramid").getParent();
        Fixtures.slider(models);
        Files.writeString(models.resolve("broken.glb"), "glTF");
        Path out = folder.resolve("out");

        int port = freePort();
        String master = "spark://" + LOOPBACK + ":" + port;
        start("master", "master.Master", "--host " + LOOPBACK + " --webui-port 0 --port " + port);
        await("the master", () -> log("master.log").contains("New state: ALIVE"));
        Process victim = startWorker("victim", master);
        startWorker("survivor", master);
        Process driver = submit(master, models, out);

        Path bands = out.resolve(".tilery-farm-1/bands");
        await(
                "work on the victim",
                () -> !driver.isAlive() || (isWorking("victim") && !files(bands).isEmpty()));
        kill(victim);
        assertThat(files(bands).size()).as("bands at the kill; see " + logs).isBetween(1, BANDS - 1);

        assertThat(driver.waitFor(10, TimeUnit.MINUTES))
                .as("the job ended; see " + logs)
                .isTrue();
        assertThat(log("driver.log"))
                .contains("Lost executor", "broken.glb", "Rendered 2 of 3 models", PICTURES + " written");
        assertThat(driver.exitValue()).isEqualTo(1);
        Path expected = Files.createDirectory(folder.resolve("expected"));
        List<Object> render = new ArrayList<>(List.of("render", models, "-o", expected));
        render.addAll(List.of(OPTIONS.split(" ")));
        Fixtures.tilery(1, render.toArray());
        Fixtures.assertSamePictures(out, expected);
        assertThat(bands).isEmptyDirectory();
    }

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            kill(process);
        }
    }

    private Process startWorker(String name, String master) throws IOException {
        String options = "--host " + LOOPBACK + " --webui-port 0 --cores 1 --memory 1g --work-dir";
        return start(name, "worker.Worker", options, logs.resolve(name), master);
    }

    private Process submit(String master, Path models, Path out) throws IOException {
        List<Object> arguments = new ArrayList<>();
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=" + LOOPBACK,
                "spark.cores.max=2",
                "spark.executor.cores=1",
                "spark.executor.extraJavaOptions=" + FRUGAL,
                // Both executors take part from the first task, however late one starts.
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=600s")) {
            arguments.addAll(List.of("--conf", setting));
        }
        arguments.addAll(List.of(TARGET.resolve("tilery-farm.jar"), models, "-o", out, "--region", 40));
        arguments.addAll(List.of(OPTIONS.split(" ")));
        return start("driver", "SparkSubmit", "--master " + master, arguments.toArray());
    }

    /** Does what Spark's own scripts do, with nothing but Spark on the class path. */
    private Process start(String name, String mainClass, String options, Object... more) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of((FRUGAL + " -Dspark.master.rest.enabled=false -Dspark.worker.timeout=600").split(" ")));
        command.addAll(List.of("-cp", TARGET.resolve("spark/jars") + "/*", "org.apache.spark.deploy." + mainClass));
        command.addAll(List.of(options.split(" ")));
        for (Object argument : more) {
            command.add(argument.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(logs.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "SPARK_HOME", TARGET.resolve("spark").toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", LOOPBACK,
                        "SPARK_LOCAL_DIRS", logs.resolve(name + "-scratch").toString()));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    /** Ends a process and its executors at once, as a power cut would. */
    private static void kill(Process process) throws InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.waitFor();
    }

    /** An executor logs to WORKER/APPLICATION/NUMBER/stderr. */
    private boolean isWorking(String worker) throws IOException {
        String[] applications = logs.resolve(worker).toFile().list();
        for (int i = 0; applications != null && i < applications.length; i++) {
            String executors = worker + "/" + applications[i];
            if ((log(executors + "/0/stderr") + log(executors + "/1/stderr")).contains("Running task")) {
                return true;
            }
        }
        return false;
    }

    private String log(String name) throws IOException {
        Path file = logs.resolve(name);
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }

    private void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
        while (!condition.call()) {
            assertThat(processes.get(0).isAlive() && System.nanoTime() < deadline)
                    .as("waiting for " + what + "; see " + logs)
                    .isTrue();
            Thread.sleep(50);
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            return socket.getLocalPort();
        }
    }
}
