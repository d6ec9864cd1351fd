package dev.lading.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Spark master and two workers, as processes on the loopback address, from the jars on the test's class path. */
final class Cluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final Path home;
    private final String url;
    private final List<Process> processes = new ArrayList<>();
    final List<Process> workers = new ArrayList<>();

    Cluster(Path home) throws IOException, InterruptedException {
        this.home = home;
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            // A real cluster has none of Lading's classes, and none of these libraries.
            if (entry.endsWith(".jar")
                    && !jar.getFileName()
                            .toString()
                            .matches("(lading|ortools|hipparchus|picocli|fastcsv|poi|graphhopper).*")) {
                Files.copy(jar, jars.resolve(jar.getFileName()));
            }
        }
        Files.writeString(home.resolve("RELEASE"), "");
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        url = "spark://" + HOST + ":" + port;
        awaitLine(
                start(
                        "master",
                        "org.apache.spark.deploy.master.Master",
                        "--host",
                        HOST,
                        "--port",
                        port,
                        "--webui-port",
                        0),
                "master",
                "I have been elected leader");
        for (int i = 0; i < 2; i++) {
            workers.add(start(
                    "worker" + i,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    HOST,
                    "--webui-port",
                    0,
                    "--cores",
                    1,
                    "--memory",
                    "512m",
                    "--work-dir",
                    home.resolve("work" + i),
                    url));
        }
        for (int i = 0; i < 2; i++) {
            awaitLine(workers.get(i), "worker" + i, "Successfully registered");
        }
    }

    /** What {@code spark-submit} runs. */
    Process submit(Path jar, List<String> args) throws IOException {
        return start(
                "driver",
                "org.apache.spark.deploy.SparkSubmit",
                Stream.concat(
                                Stream.of(
                                        "--master",
                                        url,
                                        "--executor-memory",
                                        "512m",
                                        "--conf",
                                        "spark.ui.enabled=false",
                                        "--conf",
                                        "spark.driver.host=" + HOST,
                                        jar),
                                args.stream())
                        .toArray());
    }

    private Process start(String name, String main, Object... args) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                home.resolve("jars") + File.separator + "*",
                main));
        Stream.of(args).map(Object::toString).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        home.resolve("local").toString()));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    private void awaitLine(Process process, String name, String text) throws IOException, InterruptedException {
        while (!log(name).contains(text)) {
            assertThat(process.isAlive()).as(log(name)).isTrue();
            Thread.sleep(100);
        }
    }

    String log(String name) throws IOException {
        return Files.readString(home.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
    }

    /** With its executors, and without warning. */
    static void kill(Process process) {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public void close() {
        processes.forEach(Cluster::kill);
    }
}
