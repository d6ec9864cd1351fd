package dev.lading.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lading.Lading;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ClusterTest {
    private static final String CASES = "../core/src/test/resources/cases/";

    @TempDir
    Path folder;

    private List<String> into(Path out) {
        return List.of(
                "compare",
                CASES + "crossdock-1.json",
                folder.resolve("second.xlsx").toString(),
                "--methods",
                "exact,search,sa",
                "--seeds",
                "10",
                "--iterations",
                "20000",
                "--out",
                out.toString());
    }

    /** By name, without the seconds that they took. */
    private static Map<String, String> plans(Path study) throws IOException {
        Map<String, String> plans = new TreeMap<>();
        for (File file : Objects.requireNonNullElse(
                study.resolve("runs").toFile().listFiles((parent, name) -> name.endsWith(".json")), new File[0])) {
            plans.put(
                    file.getName(),
                    Files.readString(file.toPath()).replaceAll("\"seconds\": [\\d.]+|\"progress\": .*", ""));
        }
        return plans;
    }

    @Test
    @Timeout(420)
    void aClusterGivesTheLocalPlansAlthoughAWorkerIsKilled() throws Exception {
        Lading.writeProblem(Lading.read(Path.of(CASES + "crossdock-2.json")), folder.resolve("second.xlsx"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                "../app/target/runnable.jar"));
        command.addAll(into(folder.resolve("local")));
        assertThat(new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve("local.log").toFile())
                        .start()
                        .waitFor())
                .isZero();

        Path remote = folder.resolve("remote");
        try (Cluster cluster = new Cluster(folder.resolve("spark"))) {
            Process driver = cluster.submit(Path.of("target/runnable.jar").toAbsolutePath(), into(remote));
            while (driver.isAlive() && plans(remote).size() < 10) {
                Thread.sleep(50);
            }
            Cluster.kill(cluster.workers.get(0));
            int atKill = plans(remote).size();

            assertThat(driver.waitFor()).as(cluster.log("driver")).isZero();
            assertThat(atKill).isLessThan(42);
            assertThat(cluster.log("driver")).contains("Lost executor");
        }
        assertThat(plans(remote)).hasSize(42).isEqualTo(plans(folder.resolve("local")));
    }
}
