package dev.lading.app;

import dev.lading.Progress;
import dev.lading.table.Numbers;
import java.util.function.Consumer;

/** The line on a terminal that shows a run's progress, and is wiped when the run ends. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private final Console console;
    private int width;
    private double bound = Double.NaN;

    ProgressLine(Console console) {
        this.console = console;
    }

    @Override
    public void accept(Progress progress) {
        if (console.terminal()) {
            show(Numbers.fixed(console.uptime().get().toMillis() / 1e3, 1) + " s  best "
                    + Numbers.fixed(progress.best(), 2)
                    + (progress.leftOut() > 0 ? "  left out " + progress.leftOut() : gap(progress.best()))
                    + "  (Ctrl-C keeps this plan)");
        }
    }

    void bound(double value) {
        bound = value;
    }

    private String gap(double best) {
        return Double.isNaN(bound) || best == 0 ? "" : "  gap " + Summary.gap(best, bound);
    }

    private void show(String text) {
        console.err()
                .print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + (text.isEmpty() ? "\r" : ""));
        console.err().flush();
        width = text.length();
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
        }
    }
}
