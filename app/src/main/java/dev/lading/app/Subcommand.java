package dev.lading.app;

import dev.lading.study.Workers;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command under {@code lading}. */
@SuppressWarnings("NullAway.Init") // picocli sets the field
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private LadingCommand parent;

    final Workers workers(int threads) {
        return parent.workers.apply(threads);
    }

    final Console console() {
        return parent.console;
    }
}
