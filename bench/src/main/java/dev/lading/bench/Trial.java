package dev.lading.bench;

import dev.lading.Lading;
import dev.lading.Plan;
import dev.lading.Problem;
import dev.lading.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A run of the launcher on a problem file, and its plan, which has passed the audit again. */
record Trial(Usage usage, Plan plan) {
    private static final double PATIENCE_SECONDS = 900;

    /** The plan is left in {@code out}. */
    static Trial of(Path problem, String flags, Path out) throws IOException, InterruptedException {
        Files.deleteIfExists(out);
        Usage usage = Usage.of(
                Usage.launcher() + " solve " + Usage.quoted(problem) + " " + flags + " --out " + Usage.quoted(out),
                PATIENCE_SECONDS);
        if (!Files.exists(out)) {
            throw new IllegalStateException("no plan: " + usage.lastLine());
        }
        return new Trial(usage, audited(Lading.read(problem), out));
    }

    private static <S extends Plan> S audited(Problem<S> problem, Path file) {
        S plan = Lading.readPlans(problem, file).get(0);
        Verdict verdict = Lading.check(problem, plan);
        if (!verdict.passed()) {
            throw new IllegalStateException("broken: " + verdict.broken().get(0));
        }
        return plan;
    }

    /** A file that is deleted when the benchmark ends. */
    static Path scratch() throws IOException {
        Path file = Files.createTempFile("lading-bench", ".json");
        file.toFile().deleteOnExit();
        return file;
    }
}
